import type { Load } from '../core/load/load';
import { isResult } from '../core/result/result';
import { describe, misuse } from '../core/support/errors';
import { warnIfMisread } from './warnings';

/** Reports what a stream, a promise or a signal has handed over: a Result or a plain value. */
export function reportEmission(load: Load, emission: unknown): void {
  if (!isResult(emission)) {
    if (typeof ngDevMode === 'undefined' || ngDevMode) warnIfMisread(load, emission);
    return load.send({ type: 'succeeded', value: emission });
  }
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
  load.fail(
    misuse(
      typeof ngDevMode === 'undefined' || ngDevMode
        ? `a Result's status is ${describe((emission as { status: unknown }).status)}. Make Results with Result.success() and its siblings.`
        : 'bad Result',
    ),
  );
}
