import {
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  DOCUMENT,
  Directive,
  EmbeddedViewRef,
  EnvironmentInjector,
  InjectionToken,
  Injector,
  TemplateRef,
  ViewContainerRef,
  createComponent,
  inject,
} from '@angular/core';
import { isServer } from '../support/environment';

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

/**
 * Hydration matches a template's views only if the view that declares it is hydrated as well. So
 * the server puts one empty `ngx-shelter` element at the end of the page.
 */
const SHELTER_TEMPLATE = /* @__PURE__ */ new InjectionToken('', {
  factory() {
    const document = inject(DOCUMENT);
    const { hostView, location } = createComponent(ShelterTemplate, {
      environmentInjector: inject(EnvironmentInjector),
      hostElement: document.querySelector('ngx-shelter') ?? undefined,
    });
    if ((typeof ngServerMode === 'undefined' || ngServerMode) && isServer(inject(Injector))) {
      location.nativeElement.setAttribute('hidden', '');
      document.body.appendChild(location.nativeElement);
      inject(ApplicationRef).attachView(hostView);
    }
    return takeSlot()[0];
  },
});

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
  const view = outer.createEmbeddedView(injector.get(SHELTER_TEMPLATE));
  const [blank, container] = takeSlot();
  // Creating a view that the server did not render makes Angular discard the ones it did.
  return { view, container, sweep: () => container.createEmbeddedView(blank).destroy() };
}
