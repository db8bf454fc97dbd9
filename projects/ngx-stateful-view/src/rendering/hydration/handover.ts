import { PendingTasks } from '@angular/core';
import type { Load } from '../../core/load/load';
import type { Outlet } from '../outlet/outlet';
import { misuse } from '../../core/support/errors';
import { reportError } from '../../core/support/user-code';
import { keepEvents } from './late-events';
import { ANSWERED, RENDERED, anchorOf, markOf, setMark } from './server-mark';
import { createShelter } from './shelter';

/** The part that a view plays in server rendering, or in hydrating what the server rendered. */
export interface Handover {
  /** Asked before each drawing. True while the server's nodes have to stay as they are. */
  holds(): boolean;
  drawn?(): void;
  destroy(): void;
}

const SERVER_TIMEOUT = 5000;
/** Hydration delays event replay for the whole page, so it cannot wait for ever. */
const HYDRATION_TIMEOUT = 10_000;

/** The loads whose timeout has been reported, by one of their views. */
const reported = /* @__PURE__ */ new WeakSet<Load>();

/** Returns nothing for a view that starts its life in the browser. */
export function startHandover(outlet: Outlet, load: Load): Handover | undefined {
  if ((typeof ngServerMode === 'undefined' || ngServerMode) && outlet.phase === 'server') {
    return serve(outlet, load);
  }
  const mark = markOf(anchorOf(outlet));
  return mark === RENDERED || mark === ANSWERED
    ? hydrate(outlet, load, mark === ANSWERED)
    : undefined;
}

function hasAnswer({ facts }: Load): boolean {
  return facts.state !== 'loading' && facts.state !== 'idle';
}

/** Keeps the application unstable until the returned function is called. */
function holdStability(outlet: Outlet, ms: number, timedOut: () => void): () => void {
  const endTask = outlet.injector.get(PendingTasks).add();
  const cancelTimer = outlet.wait(ms, timedOut);
  return () => {
    cancelTimer();
    endTask();
  };
}

function serve(outlet: Outlet, load: Load): Handover {
  const anchor = anchorOf(outlet);
  const { serverTimeout = SERVER_TIMEOUT } = load.defaults;
  let release: (() => void) | undefined;
  let timedOut = false;
  outlet.container = createShelter(outlet.container, outlet.injector).container;

  const giveUp = (): void => {
    timedOut = true;
    // HttpClient and resources hold the response back with pending tasks of their own.
    load.cancel(true);
    if (reported.has(load.origin)) return;
    reported.add(load.origin);
    const message = `a source gave no outcome within the serverTimeout of ${serverTimeout} ms, so its loading view is sent.`;
    reportError(outlet.injector, misuse(message));
  };

  return {
    holds() {
      setMark(anchor, hasAnswer(load) ? ANSWERED : RENDERED);
      const waiting = load.facts.state === 'loading' && !timedOut;
      if (waiting) {
        release ??= holdStability(outlet, serverTimeout, giveUp);
      } else {
        release?.();
        release = undefined;
      }
      return false;
    },
    destroy: () => release?.(),
  };
}

function hydrate(outlet: Outlet, load: Load, serverAnswered: boolean): Handover {
  const outer = outlet.container;
  const shelter = createShelter(outer, outlet.injector);
  let release: (() => void) | undefined;
  let deliverEvents: (() => void) | undefined;
  let timedOut = false;
  outlet.container = shelter.container;
  outlet.phase = 'hydrating';

  return {
    holds() {
      if (outlet.phase === 'live') return false;
      if (serverAnswered && !timedOut && !hasAnswer(load)) {
        if (release) return true;
        release = holdStability(outlet, HYDRATION_TIMEOUT, () => (timedOut = true));
        deliverEvents = keepEvents(outlet, outlet.parent());
        const comment = anchorOf(outlet);
        const next = comment.nextSibling as ChildNode;
        outer.detach();
        // Hydration locates later nodes by counting siblings, so the comment has to stay.
        next.before(comment);
        return true;
      }
      if (release) outer.insert(shelter.view);
      release?.();
      release = undefined;
      // A skeleton is made of the content's template, so either would claim the other's nodes.
      if (serverAnswered !== hasAnswer(load)) shelter.sweep();
      return false;
    },
    drawn() {
      if (outlet.phase === 'live') return;
      outlet.phase = 'live';
      shelter.sweep();
      deliverEvents?.();
    },
    destroy() {
      if (!release) return;
      release();
      shelter.sweep();
      shelter.container.element.nativeElement.remove();
      shelter.view.destroy();
    },
  };
}
