import { signal } from '@angular/core';
import { Result } from '../../core/result/result';
import type { Keyed } from '../../rendering/busy/flag';
import type { Outcome } from './settle';
import type { Visit } from './visits';

/** One call of `run()`. */
export interface Run {
  readonly key: unknown;
  readonly visit: Visit;
}

/** A run, with what to do when its turn has come. */
export interface Job extends Run {
  /** Makes the write, and calls `done` when that has ended. It returns what stays busy after that. */
  send(done: (outcome: Outcome, followUp: () => Promise<unknown> | undefined) => void): void;
  resolve(outcome: Outcome): void;
}

/** The writes of one owner and key go one after another. A lane exists while it has runs. */
interface Lane {
  /** Those that wait, are being sent, or stay busy for a callback's promise. */
  runs: number;
  isSending?: boolean;
  waiting?: Job;
}

/** As a `Map` compares its keys, to which `-0` is `0` and `NaN` is itself. */
export function isSameKey(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

export function isSameLane(a: Run, b: Run): boolean {
  return isSameKey(a.key, b.key) && isSameKey(a.visit.owner, b.visit.owner);
}

/** The one writer of which runs of an action are under way, and which wait. */
export class Runs {
  /** By owner, and then by key. */
  readonly #lanes = new Map<unknown, Map<unknown, Lane>>();
  readonly #changes = signal(0);

  /** The visit is asked for only while there are runs, as its owner may be an input that is not set. */
  isBusy(visit: () => Visit, keyed: Keyed | undefined): boolean {
    this.#changes();
    const lanes = this.#lanes.size ? this.#lanes.get(visit().owner) : undefined;
    return !!lanes && (!keyed || lanes.has(keyed.key));
  }

  /** Sends it, or lets it take the place of the one that waits in its lane. */
  add(job: Job): void {
    const lane = this.#count(job, 1);
    if (lane.waiting) this.#finish(lane.waiting, Result.idle());
    lane.waiting = job;
    this.#sendNext(lane);
  }

  #sendNext(lane: Lane): void {
    const job = lane.waiting;
    if (!job || lane.isSending) return;
    lane.waiting = undefined;
    lane.isSending = true;
    job.send((outcome, followUp) => {
      lane.isSending = false;
      // A callback may click in the form, or run the action again.
      this.#count(job, -1);
      const pending = followUp();
      this.#count(job, 1);
      if (pending) void pending.then(() => this.#finish(job, outcome));
      else this.#finish(job, outcome);
      // The callback's promise may wait for the next, as a guard that saves does.
      this.#sendNext(lane);
    });
  }

  #finish(job: Job, outcome: Outcome): void {
    this.#count(job, -1);
    job.resolve(outcome);
  }

  #count({ visit, key }: Run, change: number): Lane {
    const lanes = this.#lanes.get(visit.owner) ?? new Map<unknown, Lane>();
    const lane = lanes.get(key) ?? { runs: 0 };
    lane.runs += change;
    if (lane.runs) lanes.set(key, lane);
    else lanes.delete(key);
    if (lanes.size) this.#lanes.set(visit.owner, lanes);
    else this.#lanes.delete(visit.owner);
    this.#changes.update((count) => count + 1);
    return lane;
  }
}
