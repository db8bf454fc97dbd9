import type { Subscribable, Unsubscribable } from 'rxjs';
import type { Connection } from '../core/load/connection';
import type { Load } from '../core/load/load';
import { isResult } from '../core/result/result';
import { afterInputs, isUnsetInput } from '../core/support/effects';
import { badLoaderError, misuse } from '../core/support/errors';
import { reportError } from '../core/support/user-code';
import { reportEmission } from './emission';
import type { Async } from './source';
import { warnIfNotAskedAgain } from './warnings';

/** A request that is really made again gives a new error Result. */
const knownErrorResults = /* @__PURE__ */ new WeakSet<object>();

type Loader = (abort: AbortSignal) => Async<unknown>;

export function isSubscribable(source: unknown): source is Subscribable<unknown> {
  return typeof (source as Partial<Subscribable<unknown>> | undefined)?.subscribe === 'function';
}

export function isAsync(source: unknown): source is Async<unknown> {
  return (
    isSubscribable(source) ||
    typeof (source as Partial<PromiseLike<unknown>> | undefined)?.then === 'function'
  );
}

/** One run of an Observable, a Promise or a loader function. It is its own RxJS observer. */
export class Request implements Connection {
  readonly mayReadRoute = true;
  replaysError = false;
  /** Undefined once it is closed. */
  protected load?: Load;
  readonly #source: Async<unknown> | Loader;
  #subscription?: Unsubscribable;
  #abort?: AbortController;
  #lastResult?: unknown;
  #waitedForInputs = false;

  constructor(source: Async<unknown> | Loader, load: Load) {
    this.#source = source;
    this.load = load;
  }

  get canReload(): boolean {
    const source = this.#source;
    return !this.replaysError && (isSubscribable(source) || typeof source === 'function');
  }

  open(): void {
    let source = this.#source;
    try {
      if (!isAsync(source)) {
        this.#abort = new AbortController();
        source = source(this.#abort.signal);
      }
      if (isSubscribable(source)) {
        this.#subscription = source.subscribe(this);
        // A callback of a synchronous emission may have closed this request already.
        if (!this.load) this.#subscription.unsubscribe();
      } else if (isAsync(source)) {
        source.then(
          (value) => {
            this.next(value);
            this.complete();
          },
          (error) => this.error(error),
        );
      } else {
        this.load?.misused(
          typeof ngDevMode === 'undefined' || ngDevMode
            ? badLoaderError(source)
            : misuse('bad loader'),
        );
      }
    } catch (error) {
      this.error(error);
    }
  }

  close(): void {
    const { load } = this;
    this.load = undefined;
    if (!load) return;
    this.#abort?.abort();
    try {
      this.#subscription?.unsubscribe();
    } catch (error) {
      reportError(load.injector, error);
    }
  }

  next(emission: unknown): void {
    const { load } = this;
    const last = this.#lastResult;
    if (!load) return;
    const result = isResult(emission) ? emission : undefined;
    this.#lastResult = result;
    const failed = result?.status === 'error';
    // A store repeats its Result whenever something else in it changes. That is no new failure.
    if (failed && result === last) return;
    const isRetry = !last && !!(load.facts.cause ?? load.host?.whole?.facts.cause);
    this.replaysError = failed && isRetry && knownErrorResults.has(result);
    if (failed) knownErrorResults.add(result);
    reportEmission(load, emission);
  }

  error(error: unknown): void {
    if (this.load && this.canReload && isUnsetInput(error) && !this.#waitedForInputs) {
      this.#waitedForInputs = true;
      afterInputs(this.load.injector, () => this.load?.scheduler.duringCheck(this.open, this));
    } else {
      if (typeof ngDevMode === 'undefined' || ngDevMode) {
        // A replay comes before `subscribe()` has returned.
        const mayBeReplay = isSubscribable(this.#source) && !this.#subscription;
        if (this.load && mayBeReplay) warnIfNotAskedAgain(this.load, error);
      }
      this.fail(error);
    }
  }

  complete(): void {
    const wasLoading = this.load?.facts.loading;
    this.load?.note({ type: 'completed' });
    if (wasLoading) this.load?.publish();
  }

  /** The source has failed for good, rather than for want of an input. */
  protected fail(error: unknown): void {
    this.load?.fail(error, { partial: !this.load.facts.loading });
  }
}
