import { EffectRef, EnvironmentInjector, Injector, effect, untracked } from '@angular/core';
import { LOADING, failed } from './facts';
import type { Link, Sink } from './link';

/** How to read one kind of signal-based source. */
export interface Follower<Reading extends unknown[]> {
  /** Reads the signals. The source has changed when one item of the reading has. */
  read(): Reading;
  publish(reading: Reading, previous: readonly unknown[] | undefined): void;
  reload?(): void;
  cancel?(keepState?: boolean): void;
}

/** Unlike a view's effect, this one runs before change detection, so it can still mark views. */
export function rootEffect(injector: Injector, run: () => void): EffectRef {
  return untracked(() =>
    effect(run, { injector: injector.get(EnvironmentInjector), manualCleanup: true }),
  );
}

/** NG0950: a required input was read before Angular set it, as in a field initialiser. */
export function isUnsetInput(error: unknown): boolean {
  return (error as { code?: unknown } | undefined)?.code === -950;
}

const THROWN = {};

/**
 * Links a signal-based source. The effect only wakes the audience, which polls during its own
 * check: a source read earlier could fail for a view that its parent is about to remove.
 */
export function follow<Reading extends unknown[]>(sink: Sink, follower: Follower<Reading>): Link {
  let last: unknown[] | undefined;
  let watcher: EffectRef | undefined;
  let cancelled = false;

  const read = (): unknown[] => {
    try {
      return follower.read();
    } catch (error) {
      return [THROWN, isUnsetInput(error) ? THROWN : error];
    }
  };
  const differs = (now: unknown[]): boolean =>
    !last || now.some((item, index) => !Object.is(item, last?.[index]));
  const poll = (evenIfSame?: boolean): void => {
    const now = read();
    const previous = last;
    if (!evenIfSame && !differs(now)) return;
    last = now;
    cancelled = false;
    if (now[0] === THROWN) sink.apply(now[1] === THROWN ? LOADING : failed(now[1]));
    else follower.publish(now as Reading, previous);
  };

  return {
    canReload: !!follower.reload,
    poll,
    open() {
      watcher = rootEffect(sink.injector, () => {
        if (differs(read())) untracked(() => sink.audience.wake());
      });
      poll();
    },
    close: () => watcher?.destroy(),
    reload() {
      follower.reload?.();
      // A request that could not be stopped is still running, so nothing will have changed.
      poll(cancelled);
    },
    cancel(keepState) {
      follower.cancel?.(keepState);
      // What the cancel did to the source is no outcome. Its next change is followed again.
      last = read();
      cancelled = true;
    },
  };
}
