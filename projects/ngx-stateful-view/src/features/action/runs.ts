import { signal, untracked } from '@angular/core';
import { Result } from '../../core/result/result';
import type { Keyed } from '../../rendering/busy/flag';
import type { Outcome } from './settle';

/** One call of `run()`. */
export interface Run {
  readonly key: unknown;
}

/** As a `Map` compares its keys, to which `-0` is `0` and `NaN` is itself. */
export function isSameKey(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

/** The one writer of which runs of an action are under way. */
export class Runs {
  readonly #running = new Set<unknown>();
  readonly #changes = signal(0);

  isBusy(keyed: Keyed | undefined): boolean {
    this.#changes();
    return keyed ? this.#running.has(keyed.key) : this.#running.size > 0;
  }

  /** `send` makes the write, and calls `release` when that has ended. */
  start(run: Run, send: (release: (outcome: Outcome) => void) => void): Promise<Outcome> {
    if (untracked(() => this.isBusy(run))) return Promise.resolve(Result.idle());
    return new Promise((resolve) => {
      this.#running.add(run.key);
      this.#changes.update((count) => count + 1);
      send((outcome) => {
        this.#running.delete(run.key);
        this.#changes.update((count) => count + 1);
        resolve(outcome);
      });
    });
  }
}
