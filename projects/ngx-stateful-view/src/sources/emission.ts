import type { Load } from '../core/load/load';
import { LOADING, failed } from '../core/load/report';
import { isResult } from '../core/result/result';
import { describe, misuse } from '../core/support/errors';
import { warnIfMisread } from './warnings';

/** Reports what a stream, a promise or a signal has handed over: a Result or a plain value. */
export function reportEmission(load: Load, emission: unknown): void {
  if (!isResult(emission)) {
    if (typeof ngDevMode === 'undefined' || ngDevMode) warnIfMisread(load, emission);
    return load.succeed(emission);
  }
  switch (emission.status) {
    case 'idle':
      return load.clear();
    case 'loading':
      return load.apply(LOADING);
    case 'success':
      return load.succeed(emission.value);
    case 'error':
      return load.apply(failed(emission.error));
    case 'custom':
      // A load that found nothing drops what an earlier one found.
      if (emission.name === 'empty') return load.clear({ ended: true });
      return load.apply({ loading: false, custom: emission.name });
  }
  const error = misuse(
    typeof ngDevMode === 'undefined' || ngDevMode
      ? `a Result's status is ${describe((emission as { status: unknown }).status)}. Make Results with Result.success() and its siblings.`
      : 'bad Result',
  );
  load.apply(failed(error));
}
