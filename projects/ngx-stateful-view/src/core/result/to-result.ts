import { OperatorFunction, catchError, defaultIfEmpty, map, of, startWith } from 'rxjs';
import { Result } from './result';

/**
 * Turns values into Results: loading first, a success for each value, and an error Result in place
 * of an error notification, so that an outer stream survives the failure.
 */
export function toResult<T, E = unknown>(): OperatorFunction<T, Result<T, E>> {
  return (source) =>
    source.pipe(
      map((value) => Result.success<T, E>(value)),
      // Behind a switchMap or in a store the completion is invisible, and loading would never end.
      defaultIfEmpty(Result.custom<T, E>('empty')),
      catchError((error: E) => of(Result.error<E, T>(error))),
      startWith(Result.loading<T, E>()),
    );
}
