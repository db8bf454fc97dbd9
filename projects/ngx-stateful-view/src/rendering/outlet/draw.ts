/** Creates the view of a placeholder, whichever kind of view that has. */
import { EmbeddedViewRef, Injector, TemplateRef, Type, ViewContainerRef } from '@angular/core';
import { StatefulViewController } from '../../controller/stateful-view-controller';
import type { DrawnView, PlacedView, OutletRef } from '../../core/config/extensions';
import type { PlaceholderOptions } from '../../core/config/placeholder';
import { createFitted } from '../frames/fit';
import { createPlaceholder } from './placeholder-template';
import type { Scene } from './scene';
import { viewForWords } from './words';

export interface Drawn {
  readonly view: EmbeddedViewRef<unknown>;
  /** A component's own element, which may stand inside a row or an item. */
  readonly host?: HTMLElement;
  /** Called once the outlet has the view. */
  init?(): void;
  /** Called in each check. A view that is no longer the target keeps its last values. */
  update(isTarget: boolean, wanted: PlaceholderOptions): void;
}

export function drawsItself(view: unknown): view is DrawnView {
  return !!(view as Partial<DrawnView> | null | undefined)?.ɵdraw;
}

export function wordsOf({ view }: PlaceholderOptions): string | undefined {
  return typeof view === 'string' ? view : undefined;
}

export function draw(
  outlet: OutletRef,
  scene: Scene,
  name: string | null,
  placeholder: PlaceholderOptions,
  container: ViewContainerRef,
): Drawn {
  const source: unknown = placeholder.view;
  // The sign of a refresh and its notice follow the main view, in the same container.
  const index = outlet.main ? undefined : 0;
  if (source instanceof TemplateRef) {
    const context = scene.context(name);
    // The content finds the controller in the directive's providers.
    const view =
      scene.controller && source !== scene.content
        ? createPlaceholder(source, context, container, scene, index)
        : container.createEmbeddedView(source, context, index);
    return { view, update: (isTarget) => isTarget && scene.context(name, context) };
  }
  if (drawsItself(source)) {
    const drawing = source.ɵdraw(outlet, placeholder.inline);
    const show = (): void => drawing.ɵshow?.(scene.situation());
    return { view: drawing.view, init: show, update: (isTarget) => isTarget && show() };
  }

  const type = wordsOf(placeholder) ? viewForWords(outlet) : (source as Type<unknown>);
  const injector = injectorFor(outlet, scene);
  const { outermost: view, component } = createFitted(type, container, injector, index);
  const host: HTMLElement = component.location.nativeElement;
  const instance = component.instance as Partial<PlacedView>;
  if (instance.ɵplace) {
    const show = (wanted: PlaceholderOptions): void =>
      instance.ɵshow?.(scene.situation(), wordsOf(wanted));
    const init = (): void => {
      instance.ɵplace?.(outlet, name, placeholder.inline ?? outlet.inline);
      show(placeholder);
    };
    return { view, host, init, update: (isTarget, wanted) => isTarget && show(wanted) };
  }
  // The application's component reads its values from the controller, which may have moved on.
  const update = (isTarget: boolean): void =>
    isTarget || !scene.controller ? view.reattach() : view.detach();
  return { view, host, update };
}

/** An overlay provides no controller of its own. */
function injectorFor({ injector }: OutletRef, scene: Scene): Injector {
  const providers = scene.controller
    ? [{ provide: StatefulViewController, useFactory: () => scene.controller?.() }]
    : [];
  return Injector.create({ providers, parent: injector });
}
