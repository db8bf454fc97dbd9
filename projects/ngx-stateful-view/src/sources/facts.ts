import { isResult } from '../result/result';
import { describe, misuse } from '../support/errors';

/** One failed load. Every view of a shared source sees the same object, so it is reported once. */
export interface Failure {
  readonly error: unknown;
  /** The callbacks that have received it. */
  readonly told: unknown[];
  /** A controller has taken on the duty to pass it to `ErrorHandler` if nobody handles it. */
  claimed?: boolean;
  handled?: boolean;
}

/** What is known of a source. Data and activity are separate, so a refresh needs no own state. */
export interface Facts {
  value: unknown;
  /** Numbers the arrival of `value`, which may be the same object again. 0 before the first. */
  arrival: number;
  /** Whether `value` is content, when a controller upstream has already judged that. */
  verdict: boolean | undefined;
  loading: boolean;
  /** A load has ended. */
  ended: boolean;
  failure: Failure | undefined;
  custom: string | undefined;
}

/** The facts that one event changes. */
export type Change = Partial<Facts>;

export const LOADING: Change = { loading: true, custom: undefined };

/** A load ended well, but brought no new value. */
export const ENDED: Change = { loading: false, ended: true, failure: undefined, custom: undefined };

/** A load ended and found nothing, so it drops what an earlier one found. */
export const FOUND_NOTHING: Change = { ended: true };

export function noFacts(): Facts {
  return {
    value: undefined,
    arrival: 0,
    verdict: undefined,
    loading: false,
    ended: false,
    failure: undefined,
    custom: undefined,
  };
}

let arrivals = 0;

export function writeSuccess(facts: Facts, value: unknown): Facts {
  facts.value = value;
  facts.arrival = ++arrivals;
  facts.loading = false;
  facts.ended = true;
  facts.verdict = facts.failure = facts.custom = undefined;
  return facts;
}

export function succeeded(value: unknown): Facts {
  return writeSuccess(noFacts(), value);
}

export function failed(error: unknown): Change {
  return { ...ENDED, failure: { error, told: [] } };
}

/** Reads a Result or a plain value. `null` stands for idle, which drops everything. */
export function readEmission(emission: unknown): Change | null {
  if (!isResult(emission)) return succeeded(emission);
  switch (emission.status) {
    case 'idle':
      return null;
    case 'loading':
      return LOADING;
    case 'success':
      return succeeded(emission.value);
    case 'error':
      return failed(emission.error);
    case 'custom':
      return emission.name === 'empty' ? FOUND_NOTHING : { loading: false, custom: emission.name };
    default:
      return failed(
        misuse(
          typeof ngDevMode === 'undefined' || ngDevMode
            ? `a Result's status is ${describe((emission as { status: unknown }).status)}. Make Results with Result.success() and its siblings.`
            : 'bad Result',
        ),
      );
  }
}
