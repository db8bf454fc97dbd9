import { isSignal } from '@angular/core';
import type { Connection } from '../core/load/connection';
import { sizeOf } from '../core/load/decide';
import type { Load } from '../core/load/load';
import type { Failure, Report } from '../core/load/report';
import { describe, misuse } from '../core/support/errors';
import { isNullish, sameItems } from '../core/support/values';
import type { LoadState } from './source';

const FIELDS = ['value', 'loading', 'error', 'loaded'] as const;

type Reading = [value: unknown, size: unknown, loading: boolean, error: unknown, loaded: unknown];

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
  #mistake?: string;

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
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      const [known, mistake] = [this.#mistake, (this.#mistake = findMistake(state))];
      if (mistake && mistake !== known) load.misused(misuse(mistake));
      if (mistake) return void (this.#last = undefined);
    }
    const { value, loaded } = state;
    const loading = !!state.loading;
    // 0 is an error: it is the status of a request that got no answer.
    const error = state.error === 0 ? 0 : state.error || undefined;
    const last = afresh ? undefined : this.#last;
    const now: Reading = (this.#last = [value, sizeOf(value), loading, error, loaded]);
    // After a cancel, the flag may never have been lowered for the load that has been asked for now.
    const resumed = loading && !load.loading && load.cause;
    if (sameItems(now, last) && !resumed) return;

    const isNew = error !== this.#failure?.error || (this.#loadedSinceFailure && !loading);
    if (error !== undefined && isNew) {
      this.#failure = { error };
      this.#loadedSinceFailure = false;
    }
    this.#loadedSinceFailure ||= loading && !last?.[2];

    // A value that has gone says that the empty view was another owner's.
    const dropped = isNullish(value) && load.arrival;
    const wasEmpty = last ? load.decision === 'empty' && (this.#lasted || last[2]) : !!loaded;
    const report: Report = {
      loading,
      ended: loaded !== false && (!loading || (wasEmpty && !dropped)),
      failure: error === undefined ? undefined : this.#failure,
      custom: undefined,
    };
    this.#lasted = false;
    if (isNullish(value)) return dropped ? load.clear(report) : load.apply(report);
    // An edit stays until the value changes, or a load has brought it anew.
    const arrived = !sameItems(now.slice(0, 2), last) || (last?.[2] && !loading && !report.failure);
    if (arrived) report.value = value;
    load.apply(report);
  }
}

function findMistake(state: LoadState<unknown>): string | undefined {
  const shape = 'A state is { value, loading, error?, loaded? }.';
  if (typeof state !== 'object' || !state) return `the state is ${describe(state)}. ${shape}`;
  const unknown = Object.keys(state).find((key) => !(FIELDS as readonly string[]).includes(key));
  if (unknown) return `the state has a field "${unknown}". ${shape}`;
  for (const name of FIELDS) {
    const field = state[name];
    if (!(name in state) && (name === 'value' || name === 'loading')) {
      return `the state has no "${name}". ${shape}`;
    }
    if (isSignal(field)) return `"${name}" of the state is a signal. Call it, as in ${name}().`;
    if (name.startsWith('load') && !isNullish(field) && typeof field !== 'boolean') {
      return `"${name}" of the state must be true or false, but it is ${describe(field)}.`;
    }
  }
  return undefined;
}
