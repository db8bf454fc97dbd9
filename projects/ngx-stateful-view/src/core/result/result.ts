import { assertCustomName } from '../support/errors';

interface Marked<Status> {
  /** Tells a Result from an API payload that has a `status`. The number is the JSON format. */
  readonly statefulResult: 1;
  readonly status: Status;
}

/** One step of a load, as plain data that survives JSON. Narrow it on `status`. */
export type Result<T, E = unknown> =
  | Marked<'idle'>
  | Marked<'loading'>
  | (Marked<'success'> & { readonly value: T })
  | (Marked<'error'> & { readonly error: E })
  | (Marked<'custom'> & { readonly name: string });

export const Result = {
  /** Nothing has been asked for. Drops the content. */
  idle<T = never, E = never>(): Result<T, E> {
    return { statefulResult: 1, status: 'idle' };
  },

  /** A load is under way. Content that is on screen stays. */
  loading<T = never, E = never>(): Result<T, E> {
    return { statefulResult: 1, status: 'loading' };
  },

  success<T, E = never>(value: T): Result<T, E> {
    return { statefulResult: 1, status: 'success', value };
  },

  /** The load failed. Content that is on screen stays. */
  error<E, T = never>(error: E): Result<T, E> {
    return { statefulResult: 1, status: 'error', error };
  },

  /** Shows the view registered under `name`. The name `empty` ends a load that found nothing. */
  custom<T = never, E = never>(name: string): Result<T, E> {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      assertCustomName(name, ['idle', 'loading', 'content', 'error']);
    }
    return { statefulResult: 1, status: 'custom', name };
  },
};

export function isResult(value: unknown): value is Result<unknown> {
  return (value as Partial<Result<unknown>> | null | undefined)?.statefulResult === 1;
}
