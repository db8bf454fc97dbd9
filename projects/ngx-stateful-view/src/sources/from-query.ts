import type { Signal } from '@angular/core';
import type { Connection } from '../core/load/connection';
import type { Load } from '../core/load/load';
import { ENDED, LOADING, Report, failed } from '../core/load/report';
import { describe, misuse } from '../core/support/errors';
import { adapt } from './connection-to';
import { follow } from './follow';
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

/** What a real query has as well. The last four are those of an infinite one. */
type Query = QueryLike &
  Partial<
    Record<
      | 'dataUpdatedAt'
      | 'isFetchedAfterMount'
      | 'isPlaceholderData'
      | 'isFetchNextPageError'
      | 'isFetchPreviousPageError'
      | 'fetchNextPage'
      | 'fetchPreviousPage',
      () => unknown
    >
  >;

type Reading = [
  status: string,
  data: unknown,
  updatedAt: unknown,
  errors: number,
  fetchedHere: unknown,
  placeholder: unknown,
  fetching: boolean,
  error: unknown,
];

/** Makes a source of a TanStack Angular query. Keep the result in a field. */
export function fromQuery<Q extends QueryLike>(
  query: Q,
): AdaptedSource<Exclude<ReturnType<Q['data']>, undefined>, NonNullable<ReturnType<Q['error']>>>;
export function fromQuery(query: Query): unknown {
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && !mayBeQuery(query)) {
    throw misuse(`fromQuery() needs the result of injectQuery(), but it got ${describe(query)}.`);
  }
  return adapt((load) => connectQuery(query, load));
}

function mayBeQuery(query: unknown): boolean {
  try {
    return 'refetch' in Object(query);
  } catch {
    // Any look at a query runs its options, which may read an input that is not set yet.
    return true;
  }
}

function connectQuery(query: Query, load: Load): Connection {
  return follow<Reading>(load, {
    retriesItself: true,
    read: () => [
      query.status(),
      query.data(),
      query.dataUpdatedAt?.(),
      query.errorUpdateCount?.(),
      query.isFetchedAfterMount?.(),
      query.isPlaceholderData?.(),
      // A paused fetch is waiting for the network, so it is still a load.
      query.fetchStatus() !== 'idle',
      query.error(),
    ],
    isNewOwner: hasNewKey,

    report([status, data, updatedAt, errors, , , fetching, error], reported) {
      if (status === 'pending' && !fetching) return load.clear();
      const report: Report = status === 'pending' ? {} : { ...ENDED };
      const isNews = !reported || reported[1] !== data || reported[2] !== updatedAt;
      // A select function may make undefined of a success.
      if (isNews && (data !== undefined || status === 'success')) report.value = data;
      if (status === 'error') {
        const known = load.failure;
        const repeated = known && known.error === error && reported?.[3] === errors;
        report.failure = repeated ? known : failed(error).failure;
      }
      load.apply(fetching ? { ...report, ...LOADING } : report);
    },

    reload() {
      if (query.isFetchNextPageError?.()) query.fetchNextPage?.();
      else if (query.isFetchPreviousPageError?.()) query.fetchPreviousPage?.();
      else query.refetch();
    },
  });
}

/** A query does not publish its key, but these things happen only when that changes, or on a reset. */
function hasNewKey(
  [status, data, updatedAt, errors, fetchedHere, placeholder]: Reading,
  [, hadData, wasUpdatedAt, hadErrors, wasFetchedHere]: Reading,
): boolean {
  // keepPreviousData is the application's own wish to go on showing the content.
  if (placeholder && data === hadData) return false;
  if (errors < hadErrors) return true;
  if (status !== 'success' && data === undefined && hadData !== undefined) return true;
  // Each fetch and each setQueryData() for the same key would have set this flag.
  return (
    fetchedHere === false && (!!wasFetchedHere || updatedAt !== wasUpdatedAt || data !== hadData)
  );
}
