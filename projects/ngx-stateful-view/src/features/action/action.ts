import {
  Injector,
  Signal,
  assertInInjectionContext,
  computed,
  inject,
  untracked,
} from '@angular/core';
import type { Observable, Subscribable } from 'rxjs';
import type { ErrorKind } from '../../core/config/options';
import type { Result } from '../../core/result/result';
import { assertFunction, assertKeys, describe, misuse } from '../../core/support/errors';
import type { HasLink } from '../../rendering/busy/flag';
import type { ActionOptions } from './options';
import { Writer } from './writer';

/** As `NoInfer`, under which a callback could not leave out any of its rest parameters. */
type Uninferred<A extends unknown[]> = [A][A extends unknown ? 0 : never];

/** A write. Bind it to `[statefulOverlay]`, and call `run()`. */
export interface StatefulAction<
  A extends unknown[] = [],
  T = unknown,
  E = unknown,
> extends HasLink {
  /** Calls the function once. A run that is dropped gives `Result.idle()`. Never rejects. */
  readonly run: (...args: A) => Promise<Result<T, E>>;
  /** Whether any run is under way, or with an argument, the run of that key. */
  readonly busy: Signal<boolean> & ((key: unknown) => boolean);
  /** The last failure, until the next run. */
  readonly error: Signal<E | undefined>;
  /** The kind of that failure. */
  readonly errorKind: Signal<ErrorKind | undefined>;
  /** Forgets the failures, and removes their notices. It stops no run. */
  readonly reset: () => void;
}

/**
 * Makes a write that is not sent again while it runs, that nothing repeats or cancels, and whose failure is
 * shown. An Observable has succeeded when it completes after a value.
 *
 * ```ts
 * save = action((wine: Wine) => this.api.save(wine), { message: 'Could not save the wine.' });
 * ```
 */
export function action<A extends unknown[], T, E = unknown>(
  write: (...args: A) => Observable<T> | Subscribable<T> | PromiseLike<T>,
  options: ActionOptions<Uninferred<A>, E, NoInfer<T>> = {},
): StatefulAction<A, T, E> {
  if (typeof ngDevMode === 'undefined' || ngDevMode)
    assertArguments(write, options as ActionOptions);
  const injector = options.injector ?? inject(Injector);
  const writer = new Writer(
    injector,
    write as (...args: unknown[]) => unknown,
    options as ActionOptions,
  );
  const isAnyBusy = computed(() => writer.isBusy(undefined));
  const busy = (...keys: unknown[]): boolean =>
    keys.length ? writer.isBusy({ key: keys[0] }) : isAnyBusy();

  return {
    ɵlink: writer,
    run: (...args) => untracked(() => writer.run(args)) as Promise<Result<T, E>>,
    // With the brand of a signal, it can be bound and passed on as one.
    busy: Object.assign(busy, isAnyBusy),
    error: computed(() => writer.failure()?.error as E | undefined),
    errorKind: computed(() => writer.failure()?.kind),
    reset: () => untracked(() => writer.reset()),
  };
}

const FUNCTIONS = ['key', 'label', 'onSuccess', 'onError', 'owner'] as const;

function assertArguments(write: unknown, options: ActionOptions): void {
  if (typeof write !== 'function') {
    throw misuse(
      `action() needs a function that starts the write, but it got ${describe(write)}. ` +
        'Write action((wine) => api.save(wine)).',
    );
  }
  assertKeys('action', options, [...FUNCTIONS, 'message', 'overlap', 'injector']);
  for (const name of FUNCTIONS) assertFunction(name, options[name]);
  if (![undefined, 'ignore', 'queue', 'latest'].includes(options.overlap)) {
    throw misuse(
      `"overlap" must be 'ignore', 'queue' or 'latest', but it is ${describe(options.overlap)}.`,
    );
  }
  if (typeof options.message !== 'string') assertFunction('message', options.message);
  if (!options.injector) assertInInjectionContext(action);
}
