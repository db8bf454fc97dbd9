import { Injector, TemplateRef } from '@angular/core';
import type { Situation } from '../../core/config/extensions';
import type { PlaceholderView } from '../../core/config/placeholder';
import { sameFields } from '../../core/support/values';
import { KINDS } from '../../core/text/english';
import { Network } from '../../core/text/network';
import { textsAt } from '../../core/text/text';
import { situationSignal } from '../../rendering/built-in/situation-signal';
import { openModal } from '../../rendering/dom/top-layer';
import { controlsOf } from '../../rendering/notice/controls';
import { inWindow } from '../../rendering/notice/foot';
import { NoticeRef, Notices } from '../../rendering/notice/notices';
import type { Scope } from './scope';
import { StatefulViewScope } from './stateful-view-scope';

export interface OutageNotice {
  readonly scope: Scope;
  readonly ref: NoticeRef;
  show(situation: Situation): void;
}

const AT_THE_BOTTOM =
  'position:fixed;inset:auto 0 0;z-index:999;width:fit-content;margin:1rem auto';

export function openBuiltIn(scope: Scope, injector: Injector, onDismiss: () => void): OutageNotice {
  const textFor = textsAt(injector);
  const network = injector.get(Network);
  const situation = situationSignal();
  const ref = injector.get(Notices).open({
    about: 'outage',
    // It belongs to the page, which is out of reach then.
    position: (host) => (openModal() ? undefined : inWindow(host)),
    content() {
      const { failure, errorKind, loading } = situation() ?? {};
      const cause =
        !failure || errorKind === 'temporary' ? KINDS.temporary : network.phraseFor(failure);
      const message = textFor({ ...cause, keys: ['outage', ...cause.keys] }, failure?.error);
      return { ...controlsOf(textFor, true, loading), message, kind: errorKind };
    },
    onRetry: () => scope.retry(),
    onDismiss,
  });
  return { scope, ref, show: situation.set };
}

/** Opens the application's own template or component in place of the built-in notice. */
export function openOwn(scope: Scope, parent: Injector, own: PlaceholderView): OutageNotice {
  const notices = parent.get(Notices);
  const providers = [{ provide: StatefulViewScope, useValue: scope }];
  const injector = Injector.create({ providers, parent });
  const context = { outage: true, canReload: true, reload: () => scope.retry() };
  const view =
    own instanceof TemplateRef
      ? own.createEmbeddedView(context, injector)
      : notices.create(own, injector);
  const wrapper = document.createElement('div');
  wrapper.style.cssText = AT_THE_BOTTOM;
  return {
    scope,
    ref: notices.attach(view, wrapper),
    show({ loading, errorKind, failure }) {
      const news = { loading, errorKind, error: failure?.error, $implicit: failure?.error };
      if (sameFields<object>(news, context)) return;
      Object.assign(context, news);
      view.markForCheck();
    },
  };
}
