import { computed, inject, signal } from '@angular/core';
import { rxResource } from '@angular/core/rxjs-interop';
import { QueryClient, injectQuery } from '@tanstack/angular-query-experimental';
import { Result, fromQuery, fromState, loadEach, toResult, trackedLoad } from 'ngx-stateful-view';
import { BehaviorSubject, Observable, Subscription, firstValueFrom, of } from 'rxjs';

type Rows = string[];

/** A source of one owner's rows at a time. It starts with owner 0. */
export interface OwnedSource {
  source: unknown;
  onReload?: () => void;
  /** With `cached`, the new owner's rows are there at once. */
  moveTo(owner: number, cached?: Rows): void;
  /** It cannot say whose value it gives, so a value that comes at once keeps the nodes. */
  anonymous?: boolean;
  /** An edit or a reload starts its first load again only once that has ended. */
  finishesFirstLoad?: boolean;
  /** The application keeps the rows itself, and this changes them there. */
  write?(rows: Rows): Rows;
}

/** Gives each cached value once, and otherwise asks the server. */
function cacheBefore(request$: Observable<Rows>) {
  const cache = new Map<number, Rows | undefined>();
  const get = (owner: number) => {
    const rows = cache.get(owner);
    cache.delete(owner);
    return rows ? of(rows) : request$;
  };
  return { cache, get };
}

/** A store's effect: each load replaces the last, and hands its Results to `apply`. */
function effectOf(apply: (result: Result<Rows>) => void) {
  let running: Subscription | undefined;
  return (rows$: Observable<Rows>) => {
    running?.unsubscribe();
    running = rows$.pipe(toResult()).subscribe(apply);
  };
}

/** Each runs in an injection context. */
export const OWNED_SOURCES: Record<string, (request$: Observable<Rows>) => OwnedSource> = {
  'a signal'(request$) {
    const id = signal(0);
    const results = signal<Record<number, Result<Rows>>>({});
    const load = effectOf((result) => {
      // A new owner has no entry until its first outcome.
      if (result.status !== 'loading' || results()[id()]) results.set({ [id()]: result });
    });
    load(request$);
    return {
      source: computed(() => results()[id()]),
      onReload: () => load(request$),
      moveTo: (owner, cached) => (id.set(owner), load(cached ? of(cached) : request$)),
      anonymous: true,
    };
  },

  'a state'(request$) {
    const state = signal({ value: null as Rows | null, loading: true, error: null as unknown });
    const load = effectOf((result) =>
      state.update(({ value, error }) => ({
        value: result.status === 'success' ? result.value : value,
        loading: result.status === 'loading',
        error: result.status === 'error' ? result.error : result.status === 'loading' && error,
      })),
    );
    load(request$);
    return {
      source: fromState(state, { reload: () => load(request$) }),
      moveTo(_, cached) {
        state.set({ value: null, loading: true, error: null });
        load(cached ? of(cached) : request$);
      },
      anonymous: true,
    };
  },

  'a resource'(request$) {
    const id = signal(0);
    const { cache, get } = cacheBefore(request$);
    return {
      source: rxResource({ params: id, stream: ({ params }) => get(params) }),
      moveTo: (owner, cached) => (cache.set(owner, cached), id.set(owner)),
    };
  },

  'a query'(request$) {
    const id = signal(0);
    const client = inject(QueryClient);
    client.clear();
    const query = injectQuery(() => ({
      queryKey: [id()],
      queryFn: () => firstValueFrom(request$),
      retry: false,
      staleTime: Infinity,
      structuralSharing: false,
    }));
    return {
      source: fromQuery(query),
      finishesFirstLoad: true,
      moveTo: (owner, cached) => (client.setQueryData([owner], cached), id.set(owner)),
    };
  },

  'trackedLoad()'(request$) {
    let id = 0;
    const load = (rows$ = request$) => rows$.pipe(source.track({ key: id })).subscribe();
    const source = trackedLoad<Rows>({ onReload: () => void load() });
    load();
    return { source, moveTo: (owner, cached) => ((id = owner), load(cached && of(cached))) };
  },

  'trackedLoad() with a value'(request$) {
    let id = 0;
    // It is never cleared, so it holds the last owner's rows until the next reply.
    let field: Rows = [];
    const write = (rows: Rows) => (field = rows);
    const load = (rows$ = request$) => rows$.pipe(source.track({ key: id })).subscribe(write);
    const source = trackedLoad({ value: () => field, onReload: () => void load() });
    load();
    return { source, write, moveTo: (owner, cached) => ((id = owner), load(cached && of(cached))) };
  },

  'loadEach() of a signal'(request$) {
    const id = signal(0);
    const { cache, get } = cacheBefore(request$);
    return {
      source: loadEach(id, get),
      moveTo: (owner, cached) => (cache.set(owner, cached), id.set(owner)),
    };
  },

  'loadEach() of an Observable'(request$) {
    const id$ = new BehaviorSubject(0);
    const { cache, get } = cacheBefore(request$);
    return {
      source: loadEach(id$, get),
      moveTo: (owner, cached) => (cache.set(owner, cached), id$.next(owner)),
    };
  },
};
