import {
  ApplicationRef,
  EmbeddedViewRef,
  Injector,
  TemplateRef,
  createComponent,
} from '@angular/core';
import type { Situation } from '../../core/config/extensions';
import type { PlaceholderView } from '../../core/config/placeholder';
import { sameFields } from '../../core/support/values';
import { float } from '../../rendering/positioning/float';
import { kindOf } from '../../core/failure/classify';
import { KIND_LOOKS } from '../../core/text/looks';
import { Network } from '../../core/text/network';
import { Notice, Subject } from '../../rendering/notice/notice';
import { inWindow } from '../../rendering/notice/positions';
import type { Scope } from './scope';
import { StatefulViewScope } from './stateful-view-scope';

export interface OutageNotice {
  readonly scope: Scope;
  readonly element: HTMLElement;
  show(situation: Situation): void;
  destroy(): void;
}

const AT_THE_BOTTOM =
  'position:fixed;inset:auto 0 0;z-index:999;width:fit-content;margin:1rem auto';

/** Puts the built-in notice, or the application's own, at the end of the page. */
export function createOutageNotice(
  scope: Scope,
  parent: Injector,
  own: PlaceholderView | undefined,
  onDismiss: () => void,
): OutageNotice {
  const application = parent.get(ApplicationRef);
  const providers = [{ provide: StatefulViewScope, useValue: scope }];
  const elementInjector = Injector.create({ providers, parent });
  const context = { outage: true, canReload: true, reload: () => scope.retry() };
  let view: EmbeddedViewRef<unknown>;
  let builtIn: Notice | undefined;
  if (own instanceof TemplateRef) {
    view = own.createEmbeddedView(context, elementInjector);
  } else {
    const environmentInjector = application.injector;
    const component = createComponent(own ?? Notice, { environmentInjector, elementInjector });
    view = component.hostView as EmbeddedViewRef<unknown>;
    builtIn = own ? undefined : (component.instance as Notice);
  }

  const element = document.createElement('div');
  element.style.cssText = builtIn ? 'display:contents' : AT_THE_BOTTOM;
  element.append(...view.rootNodes);
  document.body.append(element);
  application.attachView(view);
  if (builtIn) {
    builtIn.subject = { isOutage: true, message: causeIn(parent.get(Network)), onDismiss };
    const host: HTMLElement = view.rootNodes[0];
    const floating = { element: host, anchor: document.body, position: () => inWindow(host) };
    view.onDestroy(float({ injector: parent, phase: 'live' }, floating));
  }

  return {
    scope,
    element,
    show(situation) {
      if (builtIn) return builtIn.ɵshow(situation);
      const { loading, errorKind, failure } = situation;
      const news = { loading, errorKind, error: failure?.error, $implicit: failure?.error };
      if (sameFields<object>(news, context)) return;
      Object.assign(context, news);
      view.markForCheck();
    },
    destroy() {
      view.destroy();
      element.remove();
    },
  };
}

function causeIn(network: Network): Subject['message'] {
  return (failure, textFor) =>
    kindOf(failure) === 'temporary'
      ? (textFor(['outage', 'temporary', 'error'], failure.error) ?? KIND_LOOKS.temporary.text)
      : network.wordsFor(failure, textFor, 'outage');
}
