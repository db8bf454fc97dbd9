import {
  DestroyRef,
  Injector,
  assertInInjectionContext,
  inject,
  runInInjectionContext,
  untracked,
} from '@angular/core';
import type { ControllerOptions } from '../core/config/options';
import { connectorFor } from '../sources/connection-to';
import type { SourceError, SourceValue, StatefulSource } from '../sources/source';
import { isUnsetInput, rootEffect } from '../core/support/effects';
import { describe, misuse } from '../core/support/errors';
import { StatefulViewController } from './stateful-view-controller';

export interface StatefulOptions<T = unknown, E = unknown> extends ControllerOptions<T, E> {
  /**
   * A signal, or a function that reads signals. When its value changes, the content is dropped
   * and the source is connected afresh.
   */
  key?: () => unknown;
  /** Needed outside an injection context. The controller lives as long as this injector. */
  injector?: Injector;
}

/**
 * Makes a controller that is connected to `source`, so that code outside a view can read and
 * reload it, and several views can share one request.
 */
export function stateful<S extends StatefulSource>(
  source: S,
  options?: StatefulOptions<SourceValue<S>, SourceError<S>>,
): StatefulViewController<SourceValue<S>, SourceError<S>>;
export function stateful(
  source: StatefulSource,
  options: StatefulOptions = {},
): StatefulViewController<unknown> {
  const { key } = options;
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    if (!options.injector) assertInInjectionContext(stateful);
    if (key !== undefined && typeof key !== 'function') {
      throw misuse(`the "key" of stateful() must be a signal, but it is ${describe(key)}.`);
    }
  }
  const injector = options.injector ?? inject(Injector);
  const controller = runInInjectionContext(injector, () => new StatefulViewController());
  const destroyRef = injector.get(DestroyRef);
  const { load } = controller;
  load.configure(options);
  destroyRef.onDestroy(() => controller.ngOnDestroy());

  // Callbacks wait, as the field that is to hold this controller is not assigned yet.
  const quietly = (work: () => void): void => untracked(() => load.scheduler.duringCheck(work));
  const connect = (): void => quietly(() => load.connect(connectorFor(source), !!key));
  if (!key) {
    connect();
    return controller;
  }

  let connected: { key: unknown } | undefined;
  const followKey = (): boolean => {
    if (destroyRef.destroyed) return false;
    let current: unknown;
    try {
      current = key();
    } catch (error) {
      if (!isUnsetInput(error)) throw error;
      quietly(() => load.send({ type: 'started' }));
      return false;
    }
    if (connected && Object.is(connected.key, current)) return false;
    connected = { key: current };
    connect();
    return true;
  };
  load.configure({ keyed: true, followKey: () => untracked(followKey) });
  untracked(followKey);
  const watcher = rootEffect(injector, followKey);
  destroyRef.onDestroy(() => watcher.destroy());
  return controller;
}
