import {
  ChangeDetectionStrategy,
  Component,
  Directive,
  EmbeddedViewRef,
  EnvironmentInjector,
  Injector,
  TemplateRef,
  ViewContainerRef,
  createComponent,
  inject,
} from '@angular/core';

let found: [TemplateRef<unknown>, ViewContainerRef] | undefined;

/** Hands over the template it is on. A view query would add the query runtime to every bundle. */
@Directive({ selector: '[ngxSlot]' })
class Slot {
  constructor() {
    found = [inject(TemplateRef), inject(ViewContainerRef)];
  }
}

@Component({
  selector: 'ngx-shelter',
  imports: [Slot],
  template: '<ng-template ngxSlot><ng-template ngxSlot /></ng-template>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class ShelterTemplate {}

function takeSlot(): [TemplateRef<unknown>, ViewContainerRef] {
  const slot = found!;
  found = undefined;
  return slot;
}

export interface Shelter {
  /** Holds nothing but `container`, so it adds one comment to the page. */
  readonly view: EmbeddedViewRef<unknown>;
  readonly container: ViewContainerRef;
  /** Removes the server's nodes that no view has claimed. */
  sweep(): void;
}

/**
 * Makes a container inside `outer`, for server-rendered views.
 *
 * Whenever a `@defer` block hydrates, Angular removes every unclaimed server node in the
 * application, without waiting for pending tasks. It finds them by walking the tree of views, so
 * the nodes in a shelter are safe while the shelter's view is detached from that tree.
 */
export function createShelter(outer: ViewContainerRef, injector: Injector): Shelter {
  createComponent(ShelterTemplate, { environmentInjector: injector.get(EnvironmentInjector) });
  const [template] = takeSlot();
  const view = outer.createEmbeddedView(template);
  const [blank, container] = takeSlot();
  // Creating a view that the server did not render makes Angular discard the ones it did.
  return { view, container, sweep: () => container.createEmbeddedView(blank).destroy() };
}
