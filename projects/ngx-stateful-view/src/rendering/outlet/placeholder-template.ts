import { EmbeddedViewRef, Injector, TemplateRef, ViewContainerRef } from '@angular/core';
import { StatefulViewController } from '../../controller/stateful-view-controller';
import type { Scene } from './scene';

/** Offers a directive's controller and nothing else, and notes whether that was of any use. */
class ControllerInjector implements Injector {
  asked = false;
  used = false;

  constructor(private readonly scene: Scene) {}

  get(token: unknown, notFound?: unknown): unknown {
    this.asked = true;
    if (token !== StatefulViewController) return notFound;
    this.used = true;
    return this.scene.controller?.();
  }
}

/**
 * Creates a view of a template that is declared outside the directive, and lets what is in it
 * inject the directive's controller.
 *
 * That takes a view injector, under which Angular before 22 lets `@Host()` lookups escape their
 * component: a widget's inner `ngModel` finds a form around the widget, and throws. So a view with
 * a form is tried at once, and made again if it throws, without the injector if it has no use for it.
 */
export function createPlaceholder(
  template: TemplateRef<unknown>,
  context: object,
  container: ViewContainerRef,
  scene: Scene,
  index: number | undefined,
): EmbeddedViewRef<unknown> {
  const injector = new ControllerInjector(scene);
  const view = container.createEmbeddedView(template, context, { injector, index });
  if (!injector.asked || !view.rootNodes.some(hasForm)) return view;
  try {
    view.detectChanges();
    return view;
  } catch {
    // Any other cause throws again, in the ordinary check of the new view.
    view.destroy();
    return container.createEmbeddedView(template, context, {
      injector: injector.used ? injector : undefined,
      index,
    });
  }
}

function hasForm(node: Partial<Element>): unknown {
  return node.localName === 'form' || node.querySelector?.('form,input,select,textarea');
}
