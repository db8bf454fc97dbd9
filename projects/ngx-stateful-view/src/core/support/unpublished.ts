/**
 * Every member of Angular that the library reads although it is not public. For each, nothing
 * public gives the same, and the library still works when it is gone.
 */
import type { TemplateRef } from '@angular/core';

/** What a resource was last asked for. */
export interface ResourceRequest {
  /** Its params. */
  readonly request?: unknown;
  /** `loading` while its params wait for another resource. */
  readonly status?: string;
  /** What its params threw. */
  readonly error?: unknown;
}

/**
 * A resource that answers at once never shows `loading`, so only its params tell of a new owner.
 * Without this, its status decides.
 */
export function requestOf(resource: object): ResourceRequest | undefined {
  return (resource as { extRequest?(): ResourceRequest }).extRequest?.();
}

/**
 * Stops a resource's request and leaves it loading, for the server's timeout. Without this, it
 * returns false, and the caller sets a value, which is the public way to stop.
 */
export function abortQuietly(resource: object): boolean {
  const abortable = resource as { abortInProgressLoad?(): void };
  abortable.abortInProgressLoad?.();
  return !!abortable.abortInProgressLoad;
}

/**
 * The element that a structural directive stands on, which Angular publishes only by creating the
 * content. Without this, a built-in view goes by the elements around it.
 */
export function tagOf(template: TemplateRef<unknown> | undefined): string {
  const declared = template as { _declarationTContainer?: { value?: string } } | undefined;
  return declared?._declarationTContainer?.value ?? '';
}

export type ReplayListeners = Map<string, ((event: Event) => void)[]>;

/**
 * Where Angular keeps an element's listeners for replayed events. Without this, the click that
 * hydrates a `@defer` block is lost if the view in it is still waiting for its source.
 */
export function replayListenersOf(element: Element): ReplayListeners | undefined {
  return (element as { __jsaction_fns?: ReplayListeners }).__jsaction_fns;
}

export function setReplayListeners(element: Element, listeners: ReplayListeners): void {
  Object.assign(element, { __jsaction_fns: listeners });
}
