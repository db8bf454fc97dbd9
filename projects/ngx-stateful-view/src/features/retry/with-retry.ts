import { Injector, inject } from '@angular/core';
import { RETRIER, StatefulViewFeature } from '../../core/config/features';
import type { LoadRef } from '../../core/config/load-ref';
import { isServer } from '../../core/support/environment';
import { assertDuration, assertKeys, describe, misuse } from '../../core/support/errors';
import { Attempts } from './attempts';

export interface RetryOptions {
  /** How often a load is tried again. The default is 3. */
  attempts?: number;
  /** The milliseconds before the first attempt, which double for each next. The default is 1000. */
  delay?: number;
}

/**
 * Tries `offline` and `temporary` failures again, behind the view that shows them. It repeats
 * requests, so use it only where all sources are safe to repeat.
 */
export function withRetry(options: RetryOptions = {}): StatefulViewFeature {
  const { attempts = 3, delay = 1000 } = options;
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    assertKeys('withRetry', options, ['attempts', 'delay']);
    assertDuration('delay', delay);
    if (!(attempts >= 0 && (Number.isInteger(attempts) || attempts === Infinity))) {
      throw misuse(`"attempts" must be a whole number from 0, but it is ${describe(attempts)}.`);
    }
  }
  const create = (load: LoadRef): Attempts => new Attempts(load, attempts, delay);
  return {
    ɵproviders: [
      { provide: RETRIER, useFactory: () => (isServer(inject(Injector)) ? null : create) },
    ],
  };
}
