import { isSignal } from '@angular/core';
import type { Connection } from '../core/load/connection';
import type { Connector, Load } from '../core/load/load';
import { badSourceError, misuse } from '../core/support/errors';
import { isNullish } from '../core/support/values';
import { reportEmission } from './emission';
import { Follower } from './follow';
import { Request, isAsync } from './request';
import { ResourceReader, isResource } from './resource';
import { StateConnection, isStateObject } from './state';

/** The run-time side of `AdaptedSource`. */
export interface Adapter {
  readonly maker: string;
  connectTo(load: Load): Connection;
}

/** `maker` names it in the devtools. */
export function adapt(maker: string, connectTo: Connector): Adapter {
  return { maker, connectTo };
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
    return new Follower(load, {
      read: () => ({ value: source() }),
      // A signal cannot refresh, so a value that has gone is not coming back.
      isNewOwner: ({ value }) => value === undefined,
      report: ({ value }) =>
        value === undefined ? load.send({ type: 'started' }) : reportEmission(load, value),
    });
  }
  if (isAsync(source) || typeof source === 'function') {
    return new Request(source as ConstructorParameters<typeof Request>[0], load);
  }
  if (isResource(source)) return new Follower(load, new ResourceReader(source, load));
  const connection = (source as Partial<Adapter>).connectTo?.(load);
  if (connection) return connection;
  if (isStateObject(source)) return new StateConnection(load, source);
  throw typeof ngDevMode === 'undefined' || ngDevMode
    ? badSourceError(source)
    : misuse(`bad source: ${typeof source}`);
}
