import { EffectRef, untracked } from '@angular/core';
import type { Cause } from '../core/config/load-ref';
import type { Connection } from '../core/load/connection';
import type { Load } from '../core/load/load';
import { afterInputs, isUnsetInput, rootEffect } from '../core/support/effects';
import { sameFields } from '../core/support/values';
import { originalError } from './resource-errors';

/** How to read one kind of signal-based source. */
export interface Reader<Reading extends object> {
  /** Reads the signals. The source has changed when one field of the reading has. */
  read(): Reading;
  /** Whether the source has moved on to another owner. It sees changes that no view does. */
  isNewOwner?(now: Reading, before: Reading): boolean;
  /** `reported` is the last reading that was reported for the same owner. */
  report(now: Reading, reported: Reading | undefined): void;
  /** Called in each poll, for a source that can change without its signals. */
  poll?(): void;
  reload?(cause: Cause): void;
  /** Without this, a source that has `reload` can always reload. */
  canReload?(): boolean;
  stop?(keepState?: boolean): void;
  readonly retriesItself?: boolean;
}

/** What reading threw. */
interface Thrown {
  readonly error: unknown;
  readonly needsInput: boolean;
}

/**
 * Connects a signal-based source. An effect notes each change and who owns it, but only wakes the
 * view, which polls during its own check: a failure reported earlier could be that of a view which
 * its parent is about to remove.
 */
export class Follower<Reading extends object> implements Connection {
  readonly #load: Load;
  readonly #reader: Reader<Reading>;
  /** The last look at the source gave one of these two. */
  #seen?: Reading;
  #thrown?: Thrown;
  #reported?: Reading;
  #due = false;
  #ownerChanged = false;
  #stopped = false;
  #watcher?: EffectRef;

  constructor(load: Load, reader: Reader<Reading>) {
    this.#load = load;
    this.#reader = reader;
  }

  get canReload(): boolean {
    return !!this.#reader.reload && this.#reader.canReload?.() !== false;
  }

  get retriesItself(): boolean | undefined {
    return this.#reader.retriesItself;
  }

  open(): void {
    this.#watch();
    this.poll();
    // A TanStack query throws before anything is tracked, so the effect would never run again.
    if (this.#thrown?.needsInput) {
      afterInputs(this.#load.injector, () => this.#watcher && this.#watch());
    }
  }

  close(): void {
    this.#watcher?.destroy();
    this.#watcher = undefined;
  }

  reload(cause: Cause): void {
    this.#reader.reload?.(cause);
    // A request that could not be stopped is still running, so nothing will have changed.
    if (this.#stopped) this.#due = true;
    this.poll();
  }

  stop(keepState?: boolean): void {
    this.poll();
    this.#reader.stop?.(keepState);
    // What stopping did to the source is no outcome. Its next change is followed again.
    this.#observe();
    this.#due = false;
    this.#stopped = true;
  }

  poll(): void {
    this.#observe();
    if (this.#due) this.#report();
    this.#reader.poll?.();
  }

  #report(): void {
    const load = this.#load;
    const now = this.#seen;
    const last = this.#ownerChanged ? undefined : this.#reported;
    if (this.#ownerChanged) load.note({ type: 'moved' });
    this.#due = false;
    this.#ownerChanged = false;
    this.#stopped = false;
    this.#reported = now;
    if (now) this.#reader.report(now, last);
    else if (this.#thrown?.needsInput) load.send({ type: 'started' });
    else load.fail(originalError(this.#thrown?.error, load.injector, true));
  }

  #observe(): void {
    const before = this.#seen;
    const threw = this.#thrown;
    let now: Reading | undefined;
    let thrown: Thrown | undefined;
    try {
      now = this.#reader.read();
      if (sameFields(now, before)) return;
    } catch (error) {
      // Angular makes a new error each time that an unset input is read.
      thrown = isUnsetInput(error)
        ? { error: null, needsInput: true }
        : { error, needsInput: false };
      if (sameFields(thrown, threw)) return;
    }
    this.#seen = now;
    this.#thrown = thrown;
    this.#due = true;
    // A source that throws cannot say whom for. One that only lacked its input has had no owner.
    const hadOwner = !!before || threw?.needsInput === false;
    if (now && before ? this.#reader.isNewOwner?.(now, before) : hadOwner)
      this.#ownerChanged = true;
  }

  #watch(): void {
    this.#watcher?.destroy();
    this.#watcher = rootEffect(this.#load.injector, () => {
      this.#observe();
      if (this.#due) untracked(() => this.#load.wake());
    });
  }
}
