import { EmbeddedViewRef, Signal, TemplateRef, untracked } from '@angular/core';
import type { Failure, Status } from '../core/config/load-ref';
import { isRefusal } from '../core/failure/refusal';
import type { Connection } from '../core/load/connection';
import type { Load } from '../core/load/load';
import { describe, misuse } from '../core/support/errors';
import { adapt } from './connection-to';
import { Follower } from './follow';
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

interface Reading {
  readonly status: string;
  readonly fetchStatus: string;
  readonly data: unknown;
  readonly error: unknown;
  readonly errorCount: number;
  readonly updatedAt: unknown;
  readonly fetchedHere: unknown;
  readonly isPlaceholder: unknown;
}

/** Makes a source of a TanStack Angular query. Keep the result in a field. */
export function fromQuery<Q extends QueryLike>(
  query: Q,
): AdaptedSource<Exclude<ReturnType<Q['data']>, undefined>, NonNullable<ReturnType<Q['error']>>>;
export function fromQuery(query: Query): unknown {
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && !mayBeQuery(query)) {
    throw misuse(`fromQuery() needs the result of injectQuery(), but it got ${describe(query)}.`);
  }
  return adapt('fromQuery', (load) => connectQuery(query, load));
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
  let restartsAfterFirstLoad = false;
  /** The reply to a first load that began before an edit. It counts for nothing while the next is due. */
  let outdated: Reading | undefined;

  return new Follower<Reading>(load, {
    retriesItself: true,
    read: () => ({
      status: query.status(),
      fetchStatus: query.fetchStatus(),
      data: query.data(),
      error: query.error(),
      errorCount: query.errorUpdateCount?.(),
      updatedAt: query.dataUpdatedAt?.(),
      fetchedHere: query.isFetchedAfterMount?.(),
      isPlaceholder: query.isPlaceholderData?.(),
    }),
    isNewOwner: hasNewKey,

    report(reading, last) {
      const [now, reported] = [withRefusal(reading), last && withRefusal(last)];
      const { status, fetchStatus, data } = now;
      if (!reported) restartsAfterFirstLoad = false;
      if (status === 'pending' && fetchStatus === 'idle') return load.send({ type: 'reset' });
      if (restartsAfterFirstLoad && fetchStatus === 'idle') {
        restartsAfterFirstLoad = false;
        outdated = now;
        if (status === 'success') return void untracked(query.refetch);
      }
      const isOutdated = reported && status === 'success' && data === outdated?.data;
      if (outdated && isOutdated && fetchStatus === 'fetching') return;
      outdated = undefined;
      const isNews = !reported || reported.data !== data || reported.updatedAt !== now.updatedAt;
      // A select function may make undefined of a success.
      if (isNews && (data !== undefined || status === 'success')) {
        load.note({ type: 'arrived', value: data });
      }
      load.send({ type: 'observed', status: statusOf(now, reported, load) });
    },

    reload(cause) {
      // Without data, refetch() only joins the request that is under way.
      const isJoined = cause === 'edit' || query.fetchStatus() === 'fetching';
      if (isJoined && query.status() === 'pending') restartsAfterFirstLoad = true;
      else if (query.isFetchNextPageError?.()) query.fetchNextPage?.();
      else if (query.isFetchPreviousPageError?.()) query.fetchPreviousPage?.();
      else query.refetch();
    },
  });
}

/** TanStack takes a refusal that arrives as a value for data. */
function withRefusal(reading: Reading): Reading {
  const { status, data, updatedAt } = reading;
  if (status !== 'success' || !isRefusal(data)) return reading;
  return {
    ...reading,
    status: 'error',
    data: undefined,
    error: data,
    errorCount: Number(updatedAt),
  };
}

function statusOf(now: Reading, reported: Reading | undefined, load: Load): Status {
  const { failure: known, ended } = load.facts;
  // A query also pauses between its retries while the tab is hidden.
  const isOffline =
    now.fetchStatus === 'paused' && !(globalThis.document?.hidden && navigator.onLine);
  if (isOffline) {
    return { loading: false, ended, failure: known?.paused ? known : pause() };
  }

  const loading = now.fetchStatus !== 'idle';
  if (now.status === 'pending')
    return { loading, ended, failure: known?.paused ? undefined : known };
  if (now.status === 'success') return { loading, ended: true, failure: undefined };
  const isRepeated = known?.error === now.error && reported?.errorCount === now.errorCount;
  return { loading, ended: true, failure: isRepeated ? known : load.failureOf(now.error) };
}

/** A paused query has no error, so one is made up. A template may expect the query's own type. */
function pause(): Failure {
  const verdicts = new Map<unknown, boolean>();
  return {
    error: new Error('The query waits for the network.'),
    kind: 'offline',
    isClassified: true,
    paused: true,
    suits(view, drawn) {
      if (drawn && view instanceof TemplateRef && !verdicts.has(view)) {
        verdicts.set(view, canRead(drawn));
      }
      return verdicts.get(view) ?? true;
    },
  };
}

/** Checks a view ahead of Angular, to see whether it reads a field that is not there. */
function canRead(drawn: EmbeddedViewRef<unknown>): boolean {
  try {
    drawn.detectChanges();
    return true;
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}

/** A query does not publish its key, but these things happen only when that changes, or on a reset. */
function hasNewKey(now: Reading, before: Reading): boolean {
  // keepPreviousData is the application's own wish to go on showing the content.
  if (now.isPlaceholder && now.data === before.data) return false;
  if (now.errorCount < before.errorCount) return true;
  if (now.status !== 'success' && now.data === undefined && before.data !== undefined) return true;
  // Each fetch and each setQueryData() for the same key would have set this flag.
  if (now.fetchedHere !== false) return false;
  if (before.fetchedHere || now.updatedAt !== before.updatedAt) return true;
  return now.data !== before.data && !mayBeReselected(now.data, before.data);
}

/**
 * Other data of the same age comes from another `select`, or from another key that was cached in
 * the same millisecond. A filter or a sort leaves some of the items, or none at all.
 */
function mayBeReselected(data: unknown, before: unknown): boolean {
  const items = itemsOf(data);
  const earlier = itemsOf(before);
  if (!items || !earlier || (data as Entity).id !== (before as Entity).id) return false;
  const known = new Set(earlier.map(identityOf));
  return !items.length || !earlier.length || items.some((item) => known.has(identityOf(item)));
}

interface Entity {
  readonly id?: unknown;
}

/** A list, or the first that an object holds. */
function itemsOf(data: unknown): unknown[] | undefined {
  return [data, ...Object.values(Object(data))].find((value) => Array.isArray(value));
}

/** TanStack copies the items that move, so they are compared by their plain fields. */
function identityOf(item: unknown): string {
  const fields = typeof item === 'object' && item ? Object.values(item) : [item];
  return fields
    .filter((field) => Object(field) !== field)
    .map(String)
    .join();
}
