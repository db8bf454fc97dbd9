import { Result, isResult } from '../../core/result/result';
import { describe, misuse } from '../../core/support/errors';
import { isAsync, isSubscribable } from '../../sources/request';

export type Outcome = Result<unknown>;

/** Calls `done` once, when the write has ended. It never unsubscribes. */
export function settle(call: () => unknown, done: (outcome: Outcome) => void): void {
  const fail = (error: unknown): void => done(Result.error(error));
  // Behind toResult(), a failure arrives as a value.
  const succeed = (value: unknown): void =>
    done(isResult(value) && value.status === 'error' ? value : Result.success(value));
  try {
    const request = call();
    let last: unknown;
    if (isSubscribable(request)) {
      request.subscribe({
        next: (value) => (last = value),
        error: fail,
        complete: () => succeed(last),
      });
    } else if (isAsync(request)) {
      (request as PromiseLike<unknown>).then(succeed, fail);
    } else {
      const { message } = misuse(
        typeof ngDevMode === 'undefined' || ngDevMode
          ? `the function of an action returned ${describe(request)}. Return the Observable or the Promise of the write, without subscribing to it.`
          : 'bad action',
      );
      fail(new TypeError(message));
    }
  } catch (error) {
    fail(error);
  }
}
