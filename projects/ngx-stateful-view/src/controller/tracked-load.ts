import { DestroyRef, Injector, assertInInjectionContext, inject } from '@angular/core';
import type { MonoTypeOperatorFunction } from 'rxjs';
import { assertFunction, assertKeys } from '../core/support/errors';
import { adapt } from '../sources/connection-to';
import { Field } from '../sources/field';
import type { AdaptedSource } from '../sources/source';
import { Tracking } from '../sources/tracking';
import { StatefulOptions, stateful } from './stateful';
import type { StatefulViewController } from './stateful-view-controller';

/**
 * A controller whose loads are the requests that the application subscribes to. `Reply` is what
 * those give.
 */
export interface TrackedLoad<T, E = unknown, Reply = T> extends StatefulViewController<T, E> {
  /**
   * An operator for a read, which comes last in its pipe. Subscribing starts a load, and ends the
   * last. Values and completion go on to the subscriber. A failure does not: the subscriber stays,
   * and gets the value of a Retry.
   *
   * The content on screen goes at once, unless `key` is the same as in the last call. Calls
   * without one go by the controller's `key`, if it has one.
   */
  track<V extends Reply>(options?: { key?: unknown }): MonoTypeOperatorFunction<V>;
}

/** The reply of a load with neither `value` nor a type. Only an array has `Symbol.unscopables`. */
export type AnythingButAList =
  | (object & {
      readonly [Symbol.unscopables]?: 'for a list, give trackedLoad() a value or a type';
    })
  | string
  | number
  | boolean
  | null
  | undefined
  | void;

/**
 * Makes a controller for a request that the class subscribes to itself. It is idle at first.
 *
 * Once the current call has delivered and its subscriber has run, views judge and show what `value`
 * returns, at every check.
 *
 * ```ts
 * rows: Order[] = [];
 * orders = trackedLoad({ value: () => this.rows });
 * load() { this.api.list().pipe(this.orders.track()).subscribe((rows) => (this.rows = rows)); }
 * ```
 */
export function trackedLoad<T, E = unknown>(
  options: StatefulOptions<T, E> & { value: () => T | null | undefined },
): TrackedLoad<T, E, unknown>;
/**
 * Without `value`, views judge and show what the request gave, and miss later edits of the class's
 * own list. So a request for a list compiles only where the type says that this is meant.
 */
export function trackedLoad<T = AnythingButAList, E = unknown>(
  options?: StatefulOptions<T, E>,
): TrackedLoad<T, E>;
export function trackedLoad<T, E>(
  options: StatefulOptions<T, E> & { value?: () => unknown } = {},
): TrackedLoad<T, E> {
  const { value } = options;
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    if (!options.injector) assertInInjectionContext(trackedLoad);
    assertFunction('value', value);
  }
  let made: Tracking | undefined;
  // Where the key reads an input, the controller connects only later.
  const tracking = (load = controller.load): Tracking =>
    (made ??= new Tracking(load, value && new Field(load, value)));
  const source = adapt('trackedLoad', tracking) as unknown as AdaptedSource<T, E>;
  const controller = stateful(source, options as StatefulOptions) as StatefulViewController<T, E>;
  (options.injector ?? inject(Injector)).get(DestroyRef).onDestroy(() => tracking().destroy());

  const track: TrackedLoad<T, E>['track'] = (call = {}) => {
    if (typeof ngDevMode === 'undefined' || ngDevMode) assertKeys('track', call, ['key']);
    return (request) => tracking().track(request, call);
  };
  return Object.assign(controller, { track });
}
