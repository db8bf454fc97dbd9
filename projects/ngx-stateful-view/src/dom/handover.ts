import { PendingTasks } from '@angular/core';
import type { Feed } from '../sources/feed';
import { ANSWERED, RENDERED, anchorOf } from './server-mark';
import { createShelter } from './shelter';
import type { Stage } from './stage';

/** The part that a view plays in server rendering, or in hydrating what the server rendered. */
export interface Handover {
  /** Asked before each drawing. True while the server's nodes have to stay as they are. */
  holds(state: string): boolean;
  drawn?(): void;
  destroy(): void;
}

const SERVER_TIMEOUT = 5000;
/** Hydration delays event replay for the whole page, so it cannot wait for ever. */
const HYDRATION_TIMEOUT = 10_000;

/** Returns nothing for a view that starts its life in the browser. */
export function startHandover(
  stage: Stage,
  serverTimeout: number | undefined,
  feed: Feed,
): Handover | undefined {
  if ((typeof ngServerMode === 'undefined' || ngServerMode) && !stage.timed) {
    return serve(stage, serverTimeout ?? SERVER_TIMEOUT, feed);
  }
  const mark = anchorOf(stage).data;
  return mark === RENDERED || mark === ANSWERED ? hydrate(stage, mark === ANSWERED) : undefined;
}

function isAnswer(state: string): boolean {
  return state !== 'loading' && state !== 'idle';
}

/** Keeps the application unstable until the returned function is called. */
function holdStability(stage: Stage, ms: number, timedOut: () => void): () => void {
  const endTask = stage.injector.get(PendingTasks).add();
  const cancelTimer = stage.wait(ms, timedOut);
  return () => {
    cancelTimer();
    endTask();
  };
}

function serve(stage: Stage, timeout: number, feed: Feed): Handover {
  const anchor = anchorOf(stage);
  let release: (() => void) | undefined;
  let timedOut = false;
  stage.container = createShelter(stage.container, stage.injector).container;

  return {
    holds(state) {
      anchor.data = isAnswer(state) ? ANSWERED : RENDERED;
      if (state === 'loading' && !timedOut) {
        release ??= holdStability(stage, timeout, () => {
          timedOut = true;
          // HttpClient and resources hold the response back with pending tasks of their own.
          feed.cancel(true);
        });
      } else {
        release = void release?.();
      }
      return false;
    },
    destroy: () => release?.(),
  };
}

function hydrate(stage: Stage, expectsAnswer: boolean): Handover {
  const outer = stage.container;
  const anchor = anchorOf(stage);
  const shelter = createShelter(outer, stage.injector);
  let release: (() => void) | undefined;
  stage.container = shelter.container;
  stage.timed = false;

  return {
    holds(state) {
      const waiting = expectsAnswer && !stage.timed && !isAnswer(state);
      if (waiting && !release) {
        release = holdStability(stage, HYDRATION_TIMEOUT, () => (expectsAnswer = false));
        outer.detach();
        // Hydration locates later nodes by counting siblings, so the comment has to stay.
        anchor.before(...shelter.view.rootNodes);
      } else if (!waiting && release) {
        outer.insert(shelter.view);
        release = void release();
      }
      return waiting;
    },
    drawn() {
      if (!stage.timed) shelter.sweep();
      stage.timed = true;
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
