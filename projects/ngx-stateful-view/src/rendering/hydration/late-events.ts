import { InjectionToken } from '@angular/core';
import type { Stage } from '../stage/stage';

type Listener = (event: Event) => void;

/** Where Angular keeps an element's listeners for replay. Nothing public leads to a replayed event. */
type Replayable = Omit<Element, '__jsaction_fns'> & { __jsaction_fns?: Map<string, Listener[]> };

/** For each event that is being kept, a function that delivers it, or keeps it again. */
const KEPT = /* @__PURE__ */ new InjectionToken('', { factory: (): (() => void)[] => [] });

/**
 * A `@defer` block replays its events one render after it hydrates, and then forgets them. A view
 * that is still waiting for its source has no listeners by then. This keeps the events of the
 * elements around a stage, and returns a function to call once the stage has claimed its own.
 */
export function keepEvents({ injector, scheduler }: Stage, parent: Element | null): () => void {
  const kept = injector.get(KEPT);

  const elements = [...(parent?.querySelectorAll('[ngb][jsaction]') ?? [])] as Replayable[];
  for (const element of elements) {
    if (element.__jsaction_fns) continue;
    const listenersOf = ({ type }: Event): Listener[] =>
      element.__jsaction_fns?.get(type)?.filter((listener) => listener !== keep) ?? [];
    const keep: Listener = (event) => {
      if (listenersOf(event).length || !element.isConnected) return;
      kept.push(() => {
        keep(event);
        listenersOf(event).forEach((listener) => listener(event));
      });
    };

    element.__jsaction_fns = new Map();
    for (const type of element.getAttribute('jsaction')?.match(/\w+/g) ?? []) {
      element.__jsaction_fns.set(type, [keep]);
      // Once the block has hydrated, Angular takes its marks off and replays no more.
      element.addEventListener(type, (event) => element.hasAttribute('ngb') || keep(event));
    }
  }
  return () => scheduler.soon(() => kept.splice(0).forEach((deliver) => deliver()));
}
