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
  /** Stands for the arrival of `value`, which may be the same object again. Unset before one. */
  emission: object | undefined;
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

export function succeeded(value: unknown): Facts {
  return {
    value,
    emission: {},
    verdict: undefined,
    loading: false,
    ended: true,
    failure: undefined,
    custom: undefined,
  };
}

export function failed(error: unknown): Change {
  return { ...ENDED, failure: { error, told: [] } };
}

export function noFacts(): Facts {
  const facts = succeeded(undefined);
  facts.emission = undefined;
  facts.ended = false;
  return facts;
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
      return emission.name === 'empty'
        ? succeeded(undefined)
        : { loading: false, custom: emission.name };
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
