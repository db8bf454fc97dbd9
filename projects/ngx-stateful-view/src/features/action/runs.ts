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

/** The runs of one owner and key go one after another. A lane exists while it is busy. */
interface Lane {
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
    const lane = this.#laneOf(job);
    if (!lane) return this.#send(job, {});
    lane.waiting?.resolve(Result.idle());
    lane.waiting = job;
  }

  #send(job: Job, lane: Lane): void {
    this.#set(job, lane);
    job.send((outcome, followUp) => {
      // A callback may click in the form, or run the action again.
      if (!lane.waiting) this.#set(job, undefined);
      const pending = followUp();
      if (!pending) return this.#finish(job, lane, outcome);
      if (!this.#laneOf(job)) this.#set(job, lane);
      void pending.then(() => this.#finish(job, lane, outcome));
    });
  }

  #finish(job: Job, lane: Lane, outcome: Outcome): void {
    const next = lane.waiting;
    lane.waiting = undefined;
    job.resolve(outcome);
    if (next) this.#send(next, lane);
    else if (this.#laneOf(job) === lane) this.#set(job, undefined);
  }

  #laneOf({ visit, key }: Run): Lane | undefined {
    return this.#lanes.get(visit.owner)?.get(key);
  }

  #set({ visit, key }: Run, lane: Lane | undefined): void {
    const lanes = this.#lanes.get(visit.owner) ?? new Map<unknown, Lane>();
    if (lane) lanes.set(key, lane);
    else lanes.delete(key);
    if (lanes.size) this.#lanes.set(visit.owner, lanes);
    else this.#lanes.delete(visit.owner);
    this.#changes.update((count) => count + 1);
  }
}
