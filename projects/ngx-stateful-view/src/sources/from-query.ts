import type { Signal } from '@angular/core';
import { describe, misuse } from '../support/errors';
import { Change, LOADING, failed, succeeded } from './facts';
import { follow } from './follow';
import type { Adapter } from './link';
import type { AdaptedSource } from './source';

/** The part of the result of TanStack's `injectQuery` or `injectInfiniteQuery` that is read. */
export interface QueryLike {
  readonly status: Signal<'pending' | 'error' | 'success'>;
  readonly fetchStatus: Signal<'fetching' | 'paused' | 'idle'>;
  readonly data: Signal<unknown>;
  readonly error: Signal<unknown>;
  readonly errorUpdateCount: Signal<number>;
  refetch(): unknown;
}

type Reading = [status: string, fetching: boolean, data: unknown, error: unknown, errors: number];

/** Makes a source of a TanStack Angular query. Keep the result in a field. */
export function fromQuery<Q extends QueryLike>(
  query: Q,
): AdaptedSource<Exclude<ReturnType<Q['data']>, undefined>, NonNullable<ReturnType<Q['error']>>>;
export function fromQuery(query: QueryLike): unknown {
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && !(query && 'refetch' in Object(query))) {
    throw misuse(`fromQuery() needs the result of injectQuery(), but it got ${describe(query)}.`);
  }
  const adapter: Adapter = {
    linkTo: (sink) =>
      follow<Reading>(sink, {
        read: () => [
          query.status(),
          // A paused fetch is waiting for the network, so it is still a load.
          query.fetchStatus() !== 'idle',
          query.data(),
          query.error(),
          query.errorUpdateCount?.(),
        ],
        publish([status, fetching, data, error, errors], previous) {
          if (status === 'pending' && !fetching) return sink.apply(null);
          // A query only loses its data or its count of errors when its key changes or it is reset.
          const another = previous && (previous[2] !== undefined || errors < Number(previous[4]));
          if (data === undefined && another && !sink.keyed) sink.drop();
          const known = sink.facts.failure;
          const change: Change = data === undefined ? {} : succeeded(data);
          if (status === 'error') {
            const repeated = known && known.error === error && previous?.[4] === errors;
            Object.assign(change, failed(error), repeated && { failure: known });
          }
          sink.apply(fetching ? { ...change, ...LOADING } : change);
        },
        reload: () => query.refetch(),
      }),
  };
  return adapter;
}
