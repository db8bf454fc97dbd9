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
import { Notice } from '../refresh-views/notice';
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
  builtIn?.placeInWindow(onDismiss);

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
