import { isSignal } from '@angular/core';
import type { Failure } from '../core/config/load-ref';
import { isRefusal } from '../core/failure/refusal';
import type { Connection } from '../core/load/connection';
import { sizeOf } from '../core/load/decide';
import type { Load } from '../core/load/load';
import { isNullish, sameFields } from '../core/support/values';
import type { LoadState } from './source';
import { rejectsState } from './state-mistakes';

interface Reading {
  readonly value: unknown;
  /** A collection may change in place. */
  readonly size: number | undefined;
  readonly loading: boolean;
  readonly error: unknown;
  readonly loaded: boolean | null | undefined;
}

/** A plain object, as against a resource or a controller, which have these fields too. */
export function isStateObject(source: unknown): source is LoadState<unknown> {
  const fields = Object(source);
  const isOtherKind =
    fields.subscribe || fields.then || fields.connectTo || isSignal(fields.status);
  return !isOtherKind && typeof source === 'object' && ('value' in fields || 'loading' in fields);
}

/** Reports one state object after another. Each is the whole truth. */
export class StateConnection implements Connection {
  readonly canReload = false;
  readonly #load: Load;
  #state: LoadState<unknown> | undefined;
  #last?: Reading;
  #failure?: Failure;
  #loadedSinceFailure = false;
  /** The last state has lasted until a check. Selectors pass through states that never show. */
  #lasted = false;
  /** A load has ended, or there has been content. Before that, `[]` is only a field's first value. */
  #answered = false;
  /** The state that a new key found. The application may not have cleared its fields. */
  #leftover?: Reading;

  constructor(load: Load, state?: LoadState<unknown>) {
    this.#load = load;
    this.#state = state;
  }

  open(): void {
    this.poll();
  }

  close(): void {
    this.#state = undefined;
  }

  stop(): void {
    // The request is the application's, so the next state is still followed.
  }

  /** The fields of an object may change in place, so it is read in each check. */
  poll(): void {
    if (this.#state) this.report(this.#state);
    this.#lasted = true;
  }

  continueWith(source: unknown): boolean {
    if (isStateObject(source)) this.#state = source;
    return this.#state === source;
  }

  /** `afresh`: something else has been reported since the last state. */
  report(state: LoadState<unknown>, afresh?: boolean): void {
    const load = this.#load;
    const { facts } = load;
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && rejectsState(load, this, state)) {
      this.#last = undefined;
      return;
    }
    const last = afresh ? undefined : this.#last;
    const now = read(state);
    const { value, loading, loaded } = now;
    this.#last = now;
    // After a cancel, the flag may never have been lowered for the load that has been asked for now.
    const resumed = loading && !facts.loading && facts.cause;
    if (sameFields(now, last) && !resumed) return;

    const justEnded = !!last?.loading && !loading;
    const justSucceeded = justEnded && now.error === undefined;
    if (justEnded || loaded || facts.hasContent) this.#answered = true;
    if (!last && load.keyed) this.#leftover = now;
    if (justSucceeded) this.#leftover = undefined;
    const failure = this.#failureOf(now, last);

    const isLeftover = this.#leftover && value === facts.stale && (loading || !!failure);
    const hasValue = !isNullish(value) && !isLeftover;
    // A value that has gone was another owner's, and so was the empty view.
    const hasGone = !hasValue && !!facts.valueVersion;
    const wasEmpty = last
      ? facts.decision === 'empty' && this.#answered && (this.#lasted || last.loading)
      : !!loaded && !isLeftover;
    // An edit stays until the value changes, or a load has brought it anew.
    const isNews =
      !last || !Object.is(value, last.value) || now.size !== last.size || justSucceeded;
    this.#lasted = false;

    if (hasGone) load.note({ type: 'reset' });
    if (hasValue && isNews) load.note({ type: 'arrived', value });
    const ended = loaded !== false && (!loading || (wasEmpty && !hasGone));
    load.send({ type: 'observed', status: { loading, ended, failure } });
  }

  /** The same error with no load in between is one failure. */
  #failureOf({ error, loading }: Reading, last: Reading | undefined): Failure | undefined {
    const isLeftover = loading && error === this.#leftover?.error;
    const hasFailed = error !== undefined && !isLeftover;
    const isNew = error !== this.#failure?.error || (this.#loadedSinceFailure && !loading);
    if (hasFailed && isNew) {
      this.#failure = this.#load.failureOf(error);
      this.#loadedSinceFailure = false;
    }
    if (loading && !last?.loading) this.#loadedSinceFailure = true;
    return hasFailed ? this.#failure : undefined;
  }
}

function read({ value, loading, error, loaded }: LoadState<unknown>): Reading {
  if (isRefusal(value)) return read({ value: undefined, loading, error: value, loaded });
  // 0 is an error: it is the status of a request that got no answer.
  const failed = !!error || error === 0;
  return {
    value,
    size: sizeOf(value),
    loading: !!loading,
    error: failed ? error : undefined,
    loaded,
  };
}
