import { Signal, isSignal, untracked } from '@angular/core';
import type { Observable, Subscribable, Unsubscribable } from 'rxjs';
import type { Connection } from '../core/load/connection';
import type { Load } from '../core/load/load';
import { LOADING, failed } from '../core/load/report';
import { afterInputs, isUnsetInput } from '../core/support/effects';
import { assertFunction, assertKeys, describe, misuse } from '../core/support/errors';
import { isNullish } from '../core/support/values';
import { adapt, connectionTo } from './connection-to';
import { follow } from './follow';
import { isSubscribable } from './request';
import type { AdaptedSource, SourceError, SourceValue, StatefulSource } from './source';

type Start = (parameter: unknown, abort: AbortSignal) => unknown;

type Trigger = Pick<Connection, 'open' | 'close' | 'poll'>;

interface Options<P> {
  /** Parameters with the same key have the same owner, so the content stays while the next loads. */
  key?(parameter: P): unknown;
}

/**
 * Starts a load for each parameter that `trigger` gives, and stops the last one. A failure does not
 * end it, and `reload()` runs the last parameter again. Keep the result in a field.
 */
export function loadEach<P, S extends StatefulSource>(
  trigger: Observable<P> | Subscribable<P> | Signal<P | undefined>,
  start: (parameter: P, abort: AbortSignal) => S,
  options?: Options<P>,
): AdaptedSource<SourceValue<S>, SourceError<S>>;
export function loadEach(trigger: unknown, start: Start, options: Options<unknown> = {}): unknown {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    if (!isSignal(trigger) && !isSubscribable(trigger)) {
      throw misuse(`loadEach() needs an Observable or a signal, but it got ${describe(trigger)}.`);
    }
    if (typeof start !== 'function') {
      throw misuse(
        `loadEach() needs a function that starts a load, but it got ${describe(start)}.`,
      );
    }
    assertKeys('loadEach', options, ['key']);
    assertFunction('key', options.key);
  }
  return adapt((load) => new Each(load, trigger, start, options));
}

class Each implements Connection {
  readonly #trigger: Trigger;
  /** The last parameter, if there has been one. */
  #last?: [parameter: unknown];
  #running?: Connection;
  #abort?: AbortController;
  #closed = false;
  #waitedForInputs = false;

  constructor(
    private readonly load: Load,
    trigger: unknown,
    private readonly start: Start,
    private readonly options: Options<unknown>,
  ) {
    this.#trigger = isSignal(trigger)
      ? this.#followSignal(trigger)
      : this.#subscribe(trigger as Subscribable<unknown>);
  }

  get canReload(): boolean {
    return !!this.#last;
  }

  get retriesItself(): boolean | undefined {
    return this.#running?.retriesItself;
  }

  open(): void {
    this.#trigger.open();
  }

  close(): void {
    this.#closed = true;
    this.#trigger.close();
    this.#end();
  }

  reload(): void {
    if (this.#last) this.#run(this.#last[0]);
  }

  stop(keepState?: boolean): void {
    this.#running?.stop?.(keepState);
    this.#end();
  }

  poll(): void {
    this.#trigger.poll?.();
    this.#running?.poll?.();
  }

  #followSignal(trigger: Signal<unknown>): Trigger {
    return follow<[value: unknown, threw?: boolean]>(this.load, {
      read() {
        try {
          return [trigger(), false];
        } catch (error) {
          if (isUnsetInput(error)) throw error;
          return [error, true];
        }
      },
      report: ([value, threw]) => {
        if (threw) this.#giveUp(value);
        else if (value !== undefined) this.#next(value);
        else this.#idle();
      },
    });
  }

  #subscribe(trigger: Subscribable<unknown>): Trigger {
    let subscription: Unsubscribable | undefined;
    const open = (): void => {
      let silent = true;
      subscription = trigger.subscribe({
        next: (parameter) => {
          silent = false;
          if (!this.#closed) this.#next(parameter);
        },
        error: (error) => {
          silent = false;
          if (!this.#closed && !this.#waitsForInputs(error, open)) this.#giveUp(error);
        },
      });
      // A callback of a synchronous outcome may have closed this source already.
      if (this.#closed) subscription.unsubscribe();
      else if (silent) this.load.clear();
    };
    return { open, close: () => subscription?.unsubscribe() };
  }

  #next(parameter: unknown): void {
    const { key } = this.options;
    try {
      this.load.belongTo(key ? untracked(() => key(parameter)) : {});
    } catch (error) {
      if (!this.#waitsForInputs(error, () => this.#next(parameter))) this.#giveUp(error);
      return;
    }
    this.#last = [parameter];
    this.load.cause = undefined;
    this.#run(parameter);
  }

  #run(parameter: unknown): void {
    const { load } = this;
    const signal = this.#restart();
    let source: unknown;
    try {
      source = untracked(() => this.start(parameter, signal));
    } catch (error) {
      if (!this.#waitsForInputs(error, () => this.#run(parameter))) load.apply(failed(error));
      return;
    }
    // The function may have caused the next parameter.
    if (signal.aborted) return;
    if (isNullish(source)) return this.#idle();
    try {
      this.#running = connectionTo(source, load);
    } catch (error) {
      return load.misused(error as Error);
    }
    untracked(() => load.open(this.#running as Connection));
  }

  /** Whether `error` only says that the inputs are not set yet. If so, `again` runs once they are. */
  #waitsForInputs(error: unknown, again: () => void): boolean {
    if (this.#waitedForInputs || !isUnsetInput(error)) return false;
    const { load } = this;
    const signal = this.#restart();
    afterInputs(load.injector, () => {
      this.#waitedForInputs = true;
      if (!signal.aborted) load.scheduler.duringCheck(again);
    });
    load.apply(LOADING);
    return true;
  }

  #idle(): void {
    this.#end();
    this.#last = undefined;
    this.load.clear();
  }

  /** The trigger itself has failed, so nobody knows whose value is on screen. */
  #giveUp(error: unknown): void {
    this.#end();
    this.#last = undefined;
    this.load.belongTo({});
    this.load.apply(failed(error));
  }

  /** Ends the last load, and returns the signal that ends the next. */
  #restart(): AbortSignal {
    this.#end();
    return (this.#abort = new AbortController()).signal;
  }

  #end(): void {
    const [running, abort] = [this.#running, this.#abort];
    this.#running = this.#abort = undefined;
    running?.close();
    abort?.abort();
  }
}
