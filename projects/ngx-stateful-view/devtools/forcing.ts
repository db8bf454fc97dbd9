import {
  ErrorKind,
  type ɵFailure as Failure,
  type ɵLoadEvent as LoadEvent,
  type ɵLoadRef as LoadRef,
} from 'ngx-stateful-view';
import { isAction, isFlag } from './describe';
import type { Inspected } from './types';

/** What can be forced, with its label. The empty name is the true state. */
export const FORCES = {
  '': 'True state',
  loading: 'Loading',
  empty: 'Empty',
  error: 'Error',
  offline: 'Offline',
  temporary: 'Server trouble',
  forbidden: 'Forbidden',
  notFound: 'Not found',
  refreshing: 'Slow refresh',
  refreshError: 'Failed refresh',
};

export type Force = keyof typeof FORCES;

const STATUSES: Record<ErrorKind, number> = {
  offline: 0,
  temporary: 503,
  forbidden: 403,
  notFound: 404,
};

const OF_ACTIONS: Partial<Record<Force, 'busy' | 'failed'>> = { loading: 'busy', error: 'failed' };

/** A flag is only busy or not, an action may also fail, and a refresh needs content. */
export function canForce(view: Inspected, force: Force): boolean {
  if (isAction(view.source())) return force === '' || force in OF_ACTIONS;
  if (isFlag(view.source())) return force === '' || force === 'loading';
  return !force.startsWith('refresh') || view.load.facts.hasContent;
}

/** Forces views together. Those of one shared controller get one failure, as they really would. */
export function forceAll(views: Iterable<Inspected>, force: Force): void {
  const events = new Map<LoadRef, LoadEvent[]>();
  for (const view of views) {
    const { load } = view;
    const source = view.source();
    if (isAction(source)) {
      source.ɵlink.preview(OF_ACTIONS[force]);
      continue;
    }
    if (!events.has(load.origin)) events.set(load.origin, eventsOf(force, load));
    // One forced state is no sequel to another.
    load.force([]);
    load.force(events.get(load.origin) ?? []);
  }
}

function eventsOf(force: Force, load: LoadRef): LoadEvent[] {
  const content: LoadEvent = { type: 'succeeded', value: load.facts.value };
  switch (force) {
    case '':
      return [];
    case 'loading':
      return [{ type: 'started' }];
    case 'empty':
      return [{ type: 'ended' }];
    case 'refreshing':
      return [content, { type: 'started' }];
    case 'refreshError':
      return [content, { type: 'failed', failure: failureOf('temporary') }];
    default:
      return [{ type: 'failed', failure: failureOf(force === 'error' ? undefined : force) }];
  }
}

function failureOf(kind: ErrorKind | undefined): Failure {
  const status = kind ? STATUSES[kind] : 400;
  const error = Object.assign(new Error('Forced by the devtools.'), { status });
  return { error, kind, isClassified: true, paused: kind === 'offline' };
}
