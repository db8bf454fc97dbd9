import { DestroyRef, Injector, assertInInjectionContext, inject } from '@angular/core';
import type { MonoTypeOperatorFunction } from 'rxjs';
import { assertKeys } from '../core/support/errors';
import { adapt } from '../sources/connection-to';
import type { AdaptedSource } from '../sources/source';
import { Tracking } from '../sources/tracking';
import { StatefulOptions, stateful } from './stateful';
import type { StatefulViewController } from './stateful-view-controller';

/** A controller whose loads are the requests that the application subscribes to. */
export interface TrackedLoad<T, E = unknown> extends StatefulViewController<T, E> {
  /**
   * An operator for a read. Subscribing starts a load, and ends the last. Values and completion go
   * on to the subscriber. A failure does not: the subscriber stays, and gets the value of a Retry.
   *
   * The content on screen goes at once, unless `key` is the same as in the last call.
   */
  track<V extends T>(options?: { key?: unknown }): MonoTypeOperatorFunction<V>;
}

/**
 * Makes a controller for a request that the class subscribes to itself. It is idle at first.
 *
 * ```ts
 * orders = trackedLoad<Order[]>();
 * load() { this.api.list().pipe(this.orders.track()).subscribe((rows) => (this.rows = rows)); }
 * ```
 */
export function trackedLoad<T = unknown, E = unknown>(
  options: StatefulOptions<T, E> = {},
): TrackedLoad<T, E> {
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && !options.injector) {
    assertInInjectionContext(trackedLoad);
  }
  let made: Tracking | undefined;
  // Where the key reads an input, the controller connects only later.
  const tracking = (load = controller.load): Tracking => (made ??= new Tracking(load));
  const source = adapt('trackedLoad', tracking) as unknown as AdaptedSource<T, E>;
  const controller = stateful(source, options as StatefulOptions) as StatefulViewController<T, E>;
  (options.injector ?? inject(Injector)).get(DestroyRef).onDestroy(() => tracking().destroy());

  const track: TrackedLoad<T, E>['track'] = (call = {}) => {
    if (typeof ngDevMode === 'undefined' || ngDevMode) assertKeys('track', call, ['key']);
    return (request) => tracking().track(request, call);
  };
  return Object.assign(controller, { track });
}
