import { isObservable } from 'rxjs';
import type { Load } from '../core/load/load';
import { isResult } from '../core/result/result';
import { resultOf } from '../core/result/to-result';
import { describe, misuse } from '../core/support/errors';
import { warnIfState } from './warnings';

/** Reports what a source has handed over: a Result or a plain value. */
export function reportEmission(load: Load, given: unknown): void {
  if (isObservable(given) || given instanceof Promise) return load.misused(nestedRequestError());
  if (typeof ngDevMode === 'undefined' || ngDevMode) warnIfState(load, given);
  const emission = isResult(given) ? given : resultOf(given);
  switch (emission.status) {
    case 'idle':
      return load.send({ type: 'reset' });
    case 'loading':
      return load.send({ type: 'started' });
    case 'success':
      return load.send({ type: 'succeeded', value: emission.value });
    case 'error':
      return load.fail(emission.error);
    case 'custom':
      if (emission.name !== 'empty') {
        return load.send({ type: 'custom', name: emission.name, endsLoad: true });
      }
      // A load that found nothing drops what an earlier one found.
      load.note({ type: 'dropped' });
      return load.send({ type: 'ended' });
  }
  load.misused(
    misuse(
      typeof ngDevMode === 'undefined' || ngDevMode
        ? `a Result's status is ${describe((emission as { status: unknown }).status)}. Make Results with Result.success() and its siblings.`
        : 'bad Result',
    ),
  );
}

function nestedRequestError(): Error {
  return misuse(
    typeof ngDevMode === 'undefined' || ngDevMode
      ? "the source's value is itself an Observable or a Promise. To load for each change of a " +
          'signal or a stream, use loadEach(trigger, (parameter) => request).'
      : 'a request as a value',
  );
}
