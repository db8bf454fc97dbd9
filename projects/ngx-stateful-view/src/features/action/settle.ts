import { isObservable } from 'rxjs';
import { Result, isResult } from '../../core/result/result';
import { describe, misuse } from '../../core/support/errors';
import { isAsync, isSubscribable } from '../../sources/request';

export type Outcome = Result<unknown>;

/** `hasValue`: the write has given something, and has not merely ended. */
type Done = (outcome: Outcome, hasValue?: boolean) => void;

/** Calls `done` once, when the write has ended. It never unsubscribes. */
export function settle(call: () => unknown, done: Done): void {
  const fail = (error: unknown): void => done(Result.error(error));
  const end = (value: unknown, hasValue: boolean): void => {
    if (!isResult(value)) return done(Result.success(value), hasValue);
    // Behind toResult(), a failure arrives as a value. An action that is busy gives `idle`.
    if (value.status === 'error' || value.status === 'idle') done(value);
    else done(Result.success(value), value.status === 'success');
  };
  try {
    const request = call();
    if (isSubscribable(request)) {
      let last: [unknown] | undefined;
      request.subscribe({
        next: (value) => (last = [value]),
        error: fail,
        complete: () => end(last?.[0], !!last),
      });
    } else if (isAsync(request)) {
      (request as PromiseLike<unknown>).then(
        (value) => (isObservable(value) ? fail(unsent(value)) : end(value, true)),
        fail,
      );
    } else {
      fail(unsent(request));
    }
  } catch (error) {
    fail(error);
  }
}

export function isFailedResponse(value: unknown): value is Response {
  // The name also finds one of another realm, or of a polyfill.
  const isResponse = Object.prototype.toString.call(value) === '[object Response]';
  return isResponse && (value as Response).status >= 400;
}

/** A `TypeError` counts as a programming error, and so reaches `ErrorHandler`. */
function unsent(returned: unknown): TypeError {
  let message = 'bad action';
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    message = isObservable(returned)
      ? 'the promise of an action gave an Observable, so nothing was sent. Drop the "async", or return firstValueFrom(request).'
      : `the function of an action returned ${describe(returned)}. Return the Observable or the Promise of the write, without subscribing to it.`;
  }
  return new TypeError(misuse(message).message);
}
