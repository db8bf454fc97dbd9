import type { Subscribable, Unsubscribable } from 'rxjs';
import { isResult } from '../result/result';
import { badLoaderError, misuse } from '../support/errors';
import { reportError } from '../support/user-code';
import { Change, ENDED, failed, readEmission } from './facts';
import type { Link, Sink } from './link';
import type { Async } from './source';

type Loader = (abort: AbortSignal) => Async<unknown>;

function isSubscribable(source: unknown): source is Subscribable<unknown> {
  return typeof (source as Partial<Subscribable<unknown>> | undefined)?.subscribe === 'function';
}

export function isAsync(source: unknown): source is Async<unknown> {
  return (
    isSubscribable(source) ||
    typeof (source as Partial<PromiseLike<unknown>> | undefined)?.then === 'function'
  );
}

/** One run of an Observable, a Promise or a loader function. It is its own RxJS observer. */
export class Request implements Link {
  readonly canReload: boolean;
  readonly #source: Async<unknown> | Loader;
  #sink?: Sink;
  #subscription?: Unsubscribable;
  #abort?: AbortController;
  #lastResult?: unknown;

  constructor(source: Async<unknown> | Loader, sink: Sink) {
    this.#source = source;
    this.#sink = sink;
    this.canReload = isSubscribable(source) || typeof source === 'function';
  }

  open(): void {
    const sink = this.#sink;
    let source = this.#source;
    try {
      if (!isAsync(source)) source = source((this.#abort = new AbortController()).signal);
      if (isSubscribable(source)) {
        this.#subscription = source.subscribe(this);
        // A callback of a synchronous emission may have closed this link already.
        if (!this.#sink) this.#subscription.unsubscribe();
      } else if (isAsync(source)) {
        source.then(
          (value) => {
            this.next(value);
            this.complete();
          },
          (error) => this.error(error),
        );
      } else if (sink) {
        const error =
          typeof ngDevMode === 'undefined' || ngDevMode
            ? badLoaderError(source)
            : misuse('bad loader');
        // An error view would hide this mistake from the developer.
        reportError(sink.injector, error);
        this.#apply({ ...ENDED, failure: { error, told: [], handled: true } });
      }
    } catch (error) {
      this.error(error);
    }
  }

  close(): void {
    const sink = this.#sink;
    this.#sink = undefined;
    if (!sink) return;
    this.#abort?.abort();
    try {
      this.#subscription?.unsubscribe();
    } catch (error) {
      reportError(sink.injector, error);
    }
  }

  next(emission: unknown): void {
    if (!isResult(emission)) {
      this.#lastResult = undefined;
      this.#sink?.succeed(emission);
    } else if (emission !== this.#lastResult || emission.status !== 'error') {
      // A store repeats its Result whenever something else in it changes. That is no new failure.
      this.#lastResult = emission;
      this.#apply(readEmission(emission));
    }
  }

  error(error: unknown): void {
    this.#apply(failed(error));
  }

  complete(): void {
    if (this.#sink?.facts.loading) this.#apply(ENDED);
  }

  #apply(change: Change | null): void {
    this.#sink?.apply(change);
  }
}
