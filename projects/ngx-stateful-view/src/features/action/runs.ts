import { DestroyRef, Injectable, inject } from '@angular/core';
import { Result } from '../../core/result/result';
import { Scheduler } from '../../core/support/scheduler';
import type { Outcome } from './settle';
import { Slot, SlotSets, Slots } from './slots';

/** In milliseconds, how long a run waits for those that a destroyed component has left behind. */
const PATIENCE = 10_000;

/** One call of `run()`. */
export interface Run extends Slot {
  readonly snapshot: string;
  readonly label: unknown;
  /** A later component has stopped waiting for it, so it would now undo a newer edit. */
  isOvertaken?: boolean;
}

/** A run, with what to do when its turn has come. */
export interface Job {
  readonly run: Run;
  /** Makes the write, and calls `done` when that has ended. `followUp` gives what stays busy. */
  send(done: (outcome: Outcome, followUp: () => Promise<unknown> | undefined) => void): void;
  resolve(outcome: Outcome): void;
}

/** The writes of one owner and key go one after another. A lane exists while it has runs. */
interface Lane {
  /** Those that wait, are being sent, or stay busy for a callback's promise. */
  runs: number;
  latest: Run;
  isTaken: boolean;
  isAdvancing: boolean;
  readonly waiting: Job[];
}

/** The one writer of which runs of an action are under way, and which wait. */
export class Runs {
  readonly lanes = new Slots<Lane>();

  /** With `replaces`, it takes the place of the one that waits. A new lane opens after `gate`. */
  add(job: Job, replaces: boolean, gate?: Promise<unknown>): void {
    const lane = this.#count(job.run, 1);
    lane.latest = job.run;
    if (replaces) for (const old of lane.waiting.splice(0)) this.#finish(old, Result.idle());
    lane.waiting.push(job);
    if (gate) {
      lane.isTaken = true;
      void gate.then(() => {
        lane.isTaken = false;
        this.#advance(lane);
      });
    }
    this.#advance(lane);
  }

  /** It is a loop, as a long queue of writes that end at once would overflow the stack. */
  #advance(lane: Lane): void {
    if (lane.isAdvancing) return;
    lane.isAdvancing = true;
    while (!lane.isTaken && lane.waiting.length) this.#send(lane, lane.waiting.shift() as Job);
    lane.isAdvancing = false;
  }

  #send(lane: Lane, job: Job): void {
    lane.isTaken = true;
    job.send((outcome, followUp) => {
      lane.isTaken = false;
      // A callback may click in the form, or run the action again.
      this.#count(job.run, -1);
      const pending = followUp();
      this.#count(job.run, 1);
      if (pending) void pending.then(() => this.#finish(job, outcome));
      else this.#finish(job, outcome);
      // The callback's promise may wait for the next, as a guard that saves does.
      this.#advance(lane);
    });
  }

  #finish(job: Job, outcome: Outcome): void {
    this.#count(job.run, -1);
    job.resolve(outcome);
  }

  #count(run: Run, change: number): Lane {
    const fresh = { runs: 0, latest: run, isTaken: false, isAdvancing: false, waiting: [] };
    const lane: Lane = this.lanes.get(run) ?? fresh;
    lane.runs += change;
    this.lanes.set(run, lane.runs ? lane : undefined);
    return lane;
  }
}

/** The application's open runs with `overlap: 'latest'`, which have to stay in order across components. */
@Injectable({ providedIn: 'root' })
export class Autosaves {
  readonly #scheduler = inject(Scheduler);
  readonly #open = new SlotSets<{ run: Run; life: DestroyRef; outcome: Promise<Outcome> }>();

  add(run: Run, life: DestroyRef, outcome: Promise<Outcome>): void {
    const open = { run, life, outcome };
    this.#open.add(run, open);
    void outcome.then(() => this.#open.delete(run, open));
  }

  /** If destroyed components have left runs behind in the slot, it resolves after those. */
  gateFor(slot: Slot, own: DestroyRef): Promise<unknown> | undefined {
    const left = [...(this.#open.get(slot) ?? [])].filter(
      ({ life }) => life !== own && life.destroyed,
    );
    if (!left.length) return undefined;
    return new Promise<void>((open) => {
      const cancel = this.#scheduler.wait(PATIENCE, () => {
        for (const { run } of left) run.isOvertaken = true;
        open();
      });
      void Promise.all(left.map(({ outcome }) => outcome))
        .then(cancel)
        .then(open);
    });
  }
}
