import { InjectionToken } from '@angular/core';
import {
  ReplayListeners,
  replayListenersOf,
  setReplayListeners,
} from '../../core/support/unpublished';
import type { Outlet } from '../outlet/outlet';

type Listener = (event: Event) => void;

/** For each event that is being kept, a function that delivers it, or keeps it again. */
const KEPT = /* @__PURE__ */ new InjectionToken('', { factory: (): (() => void)[] => [] });

/**
 * A `@defer` block replays its events one render after it hydrates, and then forgets them. A view
 * that is still waiting for its source has no listeners by then. This keeps the events of the
 * elements around an outlet, and returns a function to call once the outlet has claimed its own.
 */
export function keepEvents({ injector, scheduler }: Outlet, parent: Element | null): () => void {
  const kept = injector.get(KEPT);

  for (const element of parent?.querySelectorAll('[ngb][jsaction]') ?? []) {
    if (replayListenersOf(element)) continue;
    const listenersOf = ({ type }: Event): Listener[] =>
      replayListenersOf(element)
        ?.get(type)
        ?.filter((listener) => listener !== keep) ?? [];
    const keep: Listener = (event) => {
      if (listenersOf(event).length || !element.isConnected) return;
      kept.push(() => {
        keep(event);
        listenersOf(event).forEach((listener) => listener(event));
      });
    };

    const listeners: ReplayListeners = new Map();
    setReplayListeners(element, listeners);
    for (const type of element.getAttribute('jsaction')?.match(/\w+/g) ?? []) {
      listeners.set(type, [keep]);
      // Once the block has hydrated, Angular takes its marks off and replays no more.
      element.addEventListener(type, (event) => element.hasAttribute('ngb') || keep(event));
    }
  }
  return () => scheduler.soon(() => kept.splice(0).forEach((deliver) => deliver()));
}
