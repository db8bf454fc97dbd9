import { isObservable } from 'rxjs';
import { readBody } from '../../core/failure/reason';
import { isPending, isRefusal } from '../../core/failure/refusal';
import { Result, isResult } from '../../core/result/result';
import { describe, misuse } from '../../core/support/errors';
import { isAsync, isSubscribable } from '../../sources/request';

export type Outcome = Result<unknown>;

/** The failures that actions have ended with. Another action may return one of them. */
export const wasTold = /* @__PURE__ */ new WeakMap<Outcome, boolean>();

/** Calls `done` once, when the write has ended. It never unsubscribes. */
export function settle(call: () => unknown, done: (outcome: Outcome) => void): void {
  const end = (outcome: Outcome): void => {
    const body = outcome.status === 'error' ? readBody(outcome.error) : undefined;
    if (body) void body.then(() => done(outcome));
    else done(outcome);
  };
  const fail = (error: unknown): void => end(Result.error(error));
  try {
    const request = call();
    if (isSubscribable(request)) {
      let last: Outcome = Result.idle();
      request.subscribe({
        next: (value) => (last = isProgress(value) ? last : outcomeOf(value)),
        error: fail,
        complete: () => end(last),
      });
    } else if (isAsync(request)) {
      (request as PromiseLike<unknown>).then((value) => end(outcomeOf(value)), fail);
    } else {
      fail(badReturn(request, false));
    }
  } catch (error) {
    fail(error);
  }
}

function outcomeOf(value: unknown): Outcome {
  if (isObservable(value)) return Result.error(badReturn(value, true));
  if (!isResult(value)) return isRefusal(value) ? Result.error(value) : Result.success(value);
  // Behind toResult(), or from another action, a failure arrives as a value.
  if (value.status === 'error') return wasTold.has(value) ? value : Result.error(value.error);
  return value.status === 'success' ? Result.success(value) : Result.idle();
}

/** What HttpClient and Apollo emit before the response. Importing their types would ship them. */
function isProgress(value: unknown): boolean {
  const event = Object(isResult(value) && value.status === 'success' ? value.value : value);
  if (event.type === 0) return Object.keys(event).length === 1;
  if (event.type === 2) return 'headers' in event;
  return ((event.type === 1 || event.type === 3) && 'loaded' in event) || isPending(event);
}

/** A `TypeError` counts as a programming error, and so reaches `ErrorHandler`. */
function badReturn(returned: unknown, isValue: boolean): TypeError {
  let message = 'bad action';
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    message = isValue
      ? 'the value of an action is an Observable, so nothing was sent. Drop the "async", or use switchMap() in place of map().'
      : `the function of an action returned ${describe(returned)}. Return the Observable or the Promise of the write, without subscribing to it.`;
  }
  return new TypeError(misuse(message).message);
}
