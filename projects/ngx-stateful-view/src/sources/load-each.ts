import { Signal, isSignal } from '@angular/core';
import type { Observable, Subscribable } from 'rxjs';
import { assertFunction, assertKeys, describe, misuse } from '../core/support/errors';
import { adapt } from './connection-to';
import { Each, Start } from './each';
import { isSubscribable } from './request';
import type { AdaptedSource, SourceError, SourceValue, StatefulSource } from './source';

interface Options<P> {
  /** Parameters with the same key have the same owner, so the content stays while the next loads. */
  key?(parameter: P): unknown;
}

/**
 * Starts a load for each parameter that `trigger` gives, and stops the last one. A failure does not
 * end it, and `reload()` runs the last parameter again. Keep the result in a field.
 */
export function loadEach<P, S extends StatefulSource>(
  trigger: Observable<P> | Subscribable<P> | Signal<P | undefined>,
  start: (parameter: P, abort: AbortSignal) => S,
  options?: Options<P>,
): AdaptedSource<SourceValue<S>, SourceError<S>>;
export function loadEach(trigger: unknown, start: Start, options: Options<unknown> = {}): unknown {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    if (!isSignal(trigger) && !isSubscribable(trigger)) {
      throw misuse(`loadEach() needs an Observable or a signal, but it got ${describe(trigger)}.`);
    }
    if (typeof start !== 'function') {
      throw misuse(
        `loadEach() needs a function that starts a load, but it got ${describe(start)}.`,
      );
    }
    assertKeys('loadEach', options, ['key']);
    assertFunction('key', options.key);
  }
  return adapt('loadEach', (load) => new Each(load, trigger, start, options.key));
}
