import type { EmbeddedViewRef, Injector, ViewContainerRef } from '@angular/core';
import { createFrame } from '../frames/templates';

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
  const { view, inside } = createFrame('shelter', outer, injector);
  const { template: blank, container } = inside;
  // Creating a view that the server did not render makes Angular discard the ones it did.
  return { view, container, sweep: () => container.createEmbeddedView(blank).destroy() };
}
