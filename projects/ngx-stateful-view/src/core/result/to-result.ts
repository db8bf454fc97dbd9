import { OperatorFunction, catchError, defaultIfEmpty, map, of, startWith } from 'rxjs';
import { isPending, isRefusal } from '../failure/refusal';
import { Result } from './result';

/** What a plain value says of its request. */
export function resultOf<T, E = unknown>(value: T): Result<T, E> {
  if (isPending(value)) return Result.loading();
  return isRefusal(value) ? Result.error(value as unknown as E) : Result.success(value);
}

/**
 * Turns values into Results: loading first, a success for each value, and an error Result in place
 * of an error notification or a refusal, so that an outer stream survives the failure.
 */
export function toResult<T, E = unknown>(): OperatorFunction<T, Result<T, E>> {
  return (source) =>
    source.pipe(
      map((value) => resultOf<T, E>(value)),
      // Behind a switchMap or in a store the completion is invisible, and loading would never end.
      defaultIfEmpty(Result.custom<T, E>('empty')),
      catchError((error: E) => of(Result.error<E, T>(error))),
      startWith(Result.loading<T, E>()),
    );
}
