import { isSignal } from '@angular/core';
import type { Connection } from '../core/load/connection';
import type { Connector, Load } from '../core/load/load';
import { LOADING } from '../core/load/report';
import { badSourceError, misuse } from '../core/support/errors';
import { isNullish } from '../core/support/values';
import { reportEmission } from './emission';
import { follow } from './follow';
import { Request, isAsync } from './request';
import { connectResource, isResource } from './resource';
import { StateConnection, isStateObject } from './state';

/** The run-time side of `AdaptedSource`. */
export interface Adapter {
  connectTo(load: Load): Connection;
}

export function adapt(connectTo: Connector): Adapter {
  return { connectTo };
}

export function connectorFor(source: unknown): Connector | undefined {
  return isNullish(source) ? undefined : (load) => connectionTo(source, load);
}

/** Picks the connection for a source's kind. Throws for anything that is not a source. */
export function connectionTo(source: NonNullable<unknown>, load: Load): Connection {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    // A query is a proxy that has every property, so it would pass for any kind below.
    if (typeof source === 'object' && 'refetch' in source && 'fetchStatus' in source) {
      throw misuse('a TanStack query is not a source. Bind fromQuery(query), kept in a field.');
    }
  }
  if (isSignal(source)) {
    return follow<[unknown]>(load, {
      read: () => [source()],
      // A signal cannot refresh, so a value that has gone is not coming back.
      isNewOwner: ([value]) => value === undefined,
      report: ([value]) =>
        value === undefined ? load.apply(LOADING) : reportEmission(load, value),
    });
  }
  if (isAsync(source) || typeof source === 'function') {
    return new Request(source as ConstructorParameters<typeof Request>[0], load);
  }
  if (isResource(source)) return connectResource(source, load);
  const connection = (source as Partial<Adapter>).connectTo?.(load);
  if (connection) return connection;
  if (isStateObject(source)) return new StateConnection(load, source);
  throw typeof ngDevMode === 'undefined' || ngDevMode
    ? badSourceError(source)
    : misuse(`bad source: ${typeof source}`);
}
