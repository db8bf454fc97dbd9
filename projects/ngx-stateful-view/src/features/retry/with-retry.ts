import { Injector, inject } from '@angular/core';
import { STATEFUL_VIEW_DEFAULTS } from '../../core/config/defaults';
import type { LoadRef, StatefulViewFeature } from '../../core/config/features';
import { classifyByStatus } from '../error-kinds/classify';
import { responseOf } from '../error-kinds/http';
import { isServer } from '../../core/support/environment';
import { assertDuration, assertKeys, describe, misuse } from '../../core/support/errors';
import { Scheduler } from '../../core/support/scheduler';
import { Pacer } from './pacer';

export interface RetryOptions {
  /** How often a load is tried again. The default is 3. */
  attempts?: number;
  /** The milliseconds before the first attempt, which double for each next. The default is 1000. */
  delay?: number;
}

/** Above this, setTimeout overflows and fires at once. */
const LONGEST = 2 ** 31 - 1;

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
  return {
    ɵextend: () =>
      isServer(inject(Injector)) ? {} : { retrier: (load) => retry(load, attempts, delay) },
  };
}

function retry(load: LoadRef, attempts: number, delay: number): () => void {
  const [pacer, scheduler] = [load.injector.get(Pacer), load.injector.get(Scheduler)];
  const hasKinds = !!load.injector.get(STATEFUL_VIEW_DEFAULTS).extensions?.classify;
  let planned: LoadRef['failure'];
  let made = 0;
  let cancelTimer: (() => void) | undefined;

  const attempt = (): void => {
    made++;
    load.reload('retry');
  };

  return () => {
    const failure = load.loading || !load.canRetry ? undefined : load.failure;
    if (failure === planned) return;
    planned = failure;
    cancelTimer = void cancelTimer?.();
    pacer.remove(attempt);
    if (!failure) return;

    const kind = hasKinds ? load.errorKind : classifyByStatus(failure.error);
    if (kind !== 'offline' && kind !== 'temporary') return;
    if (!failure.retried) made = 0;
    if (attempts) pacer.add(attempt);
    if (made >= attempts) return;
    const jitter = 0.75 + Math.random() / 2;
    const ms = Math.max(
      delay * 2 ** made * jitter,
      retryAfter(failure.error) * (1 + Math.random() / 10),
    );
    cancelTimer = scheduler.wait(Math.min(LONGEST, ms), () => pacer.run(attempt));
  };
}

/** The milliseconds that the server has asked to be left alone for, as seconds or as a date. */
function retryAfter(error: unknown): number {
  const header = responseOf(error)?.headers?.get?.('Retry-After') ?? '';
  return (/^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now()) || 0;
}
