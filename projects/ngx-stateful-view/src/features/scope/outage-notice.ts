import {
  ApplicationRef,
  EmbeddedViewRef,
  EnvironmentInjector,
  Injector,
  TemplateRef,
  Type,
  createComponent,
} from '@angular/core';
import type { Situation } from '../../core/config/extensions';
import type { PlaceholderView } from '../../core/config/placeholder';
import { listen } from '../../core/support/listen';
import { sameFields } from '../../core/support/values';
import { KINDS } from '../../core/text/english';
import { Network } from '../../core/text/network';
import { situationSignal } from '../../rendering/built-in/situation-signal';
import { windowBox } from '../../rendering/dom/boxes';
import { Measure, keepMeasuring } from '../../rendering/dom/measure';
import { openModal } from '../../rendering/dom/top-layer';
import { aboveControls, betweenBars } from '../../rendering/floating/obstacles';
import { Notice, noticeInjector } from '../../rendering/notice/notice';
import type { Scope } from './scope';
import { StatefulViewScope } from './stateful-view-scope';

export interface OutageNotice {
  readonly scope: Scope;
  readonly element: HTMLElement;
  /** Destroying it closes the notice. */
  readonly view: EmbeddedViewRef<unknown>;
  show(situation: Situation): void;
}

const AT_THE_BOTTOM =
  'position:fixed;inset:auto 0 0;z-index:999;width:fit-content;margin:1rem auto';

export function openBuiltIn(scope: Scope, parent: Injector, onDismiss: () => void): OutageNotice {
  const network = parent.get(Network);
  const situation = situationSignal();
  const injector = noticeInjector(parent, {
    isOutage: true,
    allowsButton: true,
    situation,
    phrase() {
      const { failure, errorKind } = situation() ?? {};
      const cause =
        !failure || errorKind === 'temporary' ? KINDS.temporary : network.phraseFor(failure);
      return { ...cause, keys: ['outage', ...cause.keys] };
    },
    onDismiss,
  });
  const view = createView(Notice, injector);
  const [element] = view.rootNodes;
  attach(view, element, injector);
  return { scope, element, view, show: situation.set };
}

/** Opens the application's own template or component in place of the built-in notice. */
export function openOwn(scope: Scope, parent: Injector, own: PlaceholderView): OutageNotice {
  const providers = [{ provide: StatefulViewScope, useValue: scope }];
  const injector = Injector.create({ providers, parent });
  const context = { outage: true, canReload: true, reload: () => scope.retry() };
  const view =
    own instanceof TemplateRef
      ? own.createEmbeddedView(context, injector)
      : createView(own, injector);
  const element = document.createElement('div');
  element.style.cssText = AT_THE_BOTTOM;
  element.append(...view.rootNodes);
  attach(view, element, injector);
  return {
    scope,
    element,
    view,
    show({ loading, errorKind, failure }) {
      const news = { loading, errorKind, error: failure?.error, $implicit: failure?.error };
      if (sameFields<object>(news, context)) return;
      Object.assign(context, news);
      view.markForCheck();
    },
  };
}

function createView(type: Type<unknown>, elementInjector: Injector): EmbeddedViewRef<unknown> {
  const environmentInjector = elementInjector.get(EnvironmentInjector);
  const { hostView } = createComponent(type, { environmentInjector, elementInjector });
  return hostView as EmbeddedViewRef<unknown>;
}

/** Puts the notice at the end of the page, and keeps it above the controls at the window's foot. */
function attach(view: EmbeddedViewRef<unknown>, element: HTMLElement, injector: Injector): void {
  document.body.append(element);
  injector.get(ApplicationRef).attachView(view);
  const measure: Measure = () => {
    // A press moves focus, which must not move the notice from under the pointer.
    if (element.matches(':active')) return undefined;
    const isAtEnd = scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
    const bottom = aboveControls(element, betweenBars(windowBox(), element), isAtEnd);
    // It belongs to the page, which is out of reach behind a modal dialog.
    const visibility = openModal() ? 'hidden' : '';
    return () => Object.assign(element.style, { bottom: `${innerHeight - bottom}px`, visibility });
  };
  view.onDestroy(keepMeasuring(injector, element, measure));
  view.onDestroy(listen(injector, ['scroll', 'resize', 'focusin', 'close'], () => measure()?.()));
  view.onDestroy(() => element.remove());
}
