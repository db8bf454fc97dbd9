/** Hands the inputs that both directives have to their `ViewHost`. A bad one is reported and skipped. */
import { assertInline, assertPlaceholder } from '../../core/config/assert-placeholder';
import { BUILT_IN_STATES, ControllerOptions } from '../../core/config/options';
import type { Inline, Placeholder } from '../../core/config/placeholder';
import { assertCustomName, assertFlag, assertFunction } from '../../core/support/errors';
import { attempt } from '../../core/support/user-code';
import type { RefreshViewName } from './refresh-views';
import type { ViewHost } from './view-host';

export type Optional<T> = T | null | undefined;
export type Views = Readonly<Record<string, Optional<Placeholder>>>;

export function setView(host: ViewHost, name: string, view: Optional<Placeholder>): void {
  if (isBadView(host, name, view)) return;
  host.placeholders.set(name, view);
  host.outlet.touch();
  if (name === 'empty') host.configure({ hasEmptyView: !!view });
}

export function setRefreshView(
  host: ViewHost,
  name: RefreshViewName,
  view: Optional<Placeholder>,
): void {
  if (isBadView(host, name, view)) return;
  host.refreshViews.set(name, view);
  host.outlet.touch();
}

export function setViews(host: ViewHost, views: Optional<Views>): void {
  for (const name of new Set([...host.placeholders.customNames(), ...Object.keys(views ?? {})])) {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      if (fails(host, () => assertCustomName(name, BUILT_IN_STATES))) continue;
    }
    setView(host, name, views?.[name]);
  }
}

export function setAnimated({ outlet, load }: ViewHost, animated: Optional<boolean>): void {
  outlet.animated = animated ?? load.defaults.animated ?? true;
}

export function setInline(host: ViewHost, inline: Optional<Inline>): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    if (fails(host, () => assertInline('inline', inline))) return;
  }
  host.outlet.inline = inline ?? host.load.defaults.inline;
  host.outlet.touch();
}

export function setFlag(host: ViewHost, name: 'steady' | 'scope', flag: Optional<boolean>): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    if (fails(host, () => assertFlag(name, flag))) return;
  }
  host.configure({ [name]: flag });
}

export function setFunction(host: ViewHost, name: keyof ControllerOptions, value: unknown): void {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    if (fails(host, () => assertFunction(name, value))) return;
  }
  host.configure({ [name]: typeof value === 'function' ? value : undefined });
}

function isBadView(host: ViewHost, name: string, view: unknown): boolean {
  return (
    (typeof ngDevMode === 'undefined' || !!ngDevMode) &&
    fails(host, () => assertPlaceholder(name, view))
  );
}

function fails({ load }: ViewHost, assert: () => void): boolean {
  const passes = attempt(load.injector, () => {
    assert();
    return true;
  });
  return !passes;
}
