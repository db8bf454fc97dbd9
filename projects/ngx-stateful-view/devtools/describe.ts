import { isSignal, untracked } from '@angular/core';
import { StatefulAction, StatefulViewController } from 'ngx-stateful-view';
import type { Inspected } from './types';

export function isFlag(source: unknown): boolean {
  try {
    return typeof (isSignal(source) ? untracked(source) : source) === 'boolean';
  } catch {
    return false;
  }
}

export function isAction(source: unknown): source is StatefulAction {
  return Object.hasOwn(Object(source), 'ɵlink');
}

export function kindOfSource(source: unknown): string {
  if (source === null || source === undefined) return 'no source';
  if (isFlag(source)) return 'boolean';
  if (isAction(source)) return 'action';
  if (isSignal(source)) return 'signal';
  if (source instanceof StatefulViewController) return 'controller';
  if (typeof source === 'function') return 'loader';
  const { maker, subscribe, then, status } = source as Record<string, unknown>;
  if (typeof maker === 'string') return maker;
  if (subscribe) return 'Observable';
  if (then) return 'Promise';
  return isSignal(status) ? 'resource' : 'state';
}

/** Names a view by the component that it stands in. */
export function nameOf({ outlet }: Inspected): string {
  const own = outlet.surface ?? outlet.parent();
  let host = own;
  while (host && !/^(?!mat-|cdk-|ngx-stateful).*-/.test(host.localName)) host = host.parentElement;
  const names = new Set([host?.localName, own?.localName].filter(Boolean));
  return `${[...names].join(' ') || 'detached'}${outlet.surface ? ' (overlay)' : ''}`;
}

export function stateOf({ load, source }: Inspected): string {
  const bound = source();
  if (isAction(bound))
    return bound.busy() ? 'busy' : bound.error() === undefined ? 'at rest' : 'failed';
  const { state, loading, errorKind, failure } = load.shown;
  const notes = [
    loading && state !== 'loading' && 'refreshing',
    errorKind ?? (failure && state !== 'error' && 'failed'),
  ];
  return [state, ...notes].filter(Boolean).join(', ');
}

export function textOfError(error: unknown): string {
  try {
    const { message } = Object(error) as { message?: unknown };
    const text =
      typeof message === 'string'
        ? message
        : typeof error === 'string'
          ? error
          : JSON.stringify(error);
    return String(text).slice(0, 300);
  } catch {
    return 'An error that cannot be printed.';
  }
}

/** The elements to point out. */
export function elementsOf({ outlet }: Inspected): HTMLElement[] {
  const drawn = outlet.surface
    ? [outlet.surface]
    : outlet.elements().filter((one) => one.offsetWidth);
  const parent = outlet.parent();
  return drawn.length || !parent ? drawn : [parent];
}
