import { EffectRef, untracked } from '@angular/core';
import type { Cause } from '../core/config/features';
import type { Connection } from '../core/load/connection';
import type { Load } from '../core/load/load';
import { LOADING, failed } from '../core/load/report';
import { afterInputs, isUnsetInput, rootEffect } from '../core/support/effects';
import { sameItems } from '../core/support/values';
import { originalError } from './resource-errors';

/** How to read one kind of signal-based source. */
export interface Reader<Reading extends unknown[]> {
  /** Reads the signals. The source has changed when one item of the reading has. */
  read(): Reading;
  /** Whether the source has moved on to another owner. It sees changes that no view does. */
  isNewOwner?(now: Reading, before: Reading): boolean;
  /** `reported` is the last reading that was reported for the same owner. */
  report(now: Reading, reported: Reading | undefined): void;
  reload?(cause: Cause): void;
  /** Without this, a source that has `reload` can always reload. */
  canReload?(): boolean;
  stop?(keepState?: boolean): void;
  readonly retriesItself?: boolean;
}

/** The first item of a reading that threw. The second is the error, or this again for an input. */
const THROWN = {};

/**
 * Connects a signal-based source. An effect notes each change and who owns it, but only wakes the
 * view, which polls during its own check: a failure reported earlier could be that of a view which
 * its parent is about to remove.
 */
export function follow<Reading extends unknown[]>(load: Load, reader: Reader<Reading>): Connection {
  let seen: unknown[] | undefined;
  let reported: Reading | undefined;
  let due = false;
  let ownerChanged = false;
  let stopped = false;
  let watcher: EffectRef | undefined;

  const observe = (): void => {
    const before = seen;
    try {
      seen = reader.read();
    } catch (error) {
      seen = [THROWN, isUnsetInput(error) ? THROWN : error];
    }
    if (sameItems(seen, before)) return;
    due = true;
    // A source that throws cannot say whom for.
    ownerChanged ||=
      !!before &&
      (seen[0] === THROWN ||
        before[0] === THROWN ||
        !!reader.isNewOwner?.(seen as Reading, before as Reading));
  };

  const poll = (): void => {
    observe();
    if (!due) return;
    const [now, last] = [seen as Reading, ownerChanged ? undefined : reported];
    if (ownerChanged) load.belongTo({});
    due = ownerChanged = stopped = false;
    reported = now[0] === THROWN ? undefined : now;
    if (reported) reader.report(now, last);
    else load.apply(now[1] === THROWN ? LOADING : failed(originalError(now[1], true)));
  };

  const watch = (): void => {
    watcher?.destroy();
    watcher = rootEffect(load.injector, () => {
      observe();
      if (due) untracked(() => load.wake());
    });
  };

  return {
    get canReload() {
      return !!reader.reload && reader.canReload?.() !== false;
    },
    retriesItself: reader.retriesItself,
    poll,
    open() {
      watch();
      poll();
      // A TanStack query throws before anything is tracked, so the effect would never run again.
      if (seen?.[1] === THROWN) afterInputs(load.injector, () => watcher && watch());
    },
    close: () => (watcher = void watcher?.destroy()),
    reload(cause) {
      reader.reload?.(cause);
      // A request that could not be stopped is still running, so nothing will have changed.
      due ||= stopped;
      poll();
    },
    stop(keepState) {
      poll();
      reader.stop?.(keepState);
      // What stopping did to the source is no outcome. Its next change is followed again.
      observe();
      due = false;
      stopped = true;
    },
  };
}
