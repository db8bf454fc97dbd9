import { isSignal } from '@angular/core';
import { badSourceError, misuse } from '../support/errors';
import { LOADING, readEmission } from './facts';
import { follow } from './follow';
import type { Adapter, Link, Sink } from './link';
import { Request, isAsync } from './request';
import { isResource, linkResource } from './resource';
import type { StatefulSource } from './source';

/** Picks the link for a source's kind. Throws for anything that is not a source. */
export function linkSource(source: NonNullable<StatefulSource>, sink: Sink): Link {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    // A query is a proxy that has every property, so it would pass for any kind below.
    if (typeof source === 'object' && 'refetch' in source && 'fetchStatus' in source) {
      throw misuse('a TanStack query is not a source. Bind fromQuery(query), kept in a field.');
    }
  }
  if (isSignal(source)) {
    return follow(sink, {
      read: () => [source()],
      publish: ([value]) => sink.apply(value === undefined ? LOADING : readEmission(value)),
    });
  }
  if (isAsync(source) || typeof source === 'function') return new Request(source, sink);
  if (isResource(source)) return linkResource(source, sink);
  const link = (source as Partial<Adapter>).linkTo?.(sink);
  if (link) return link;
  throw typeof ngDevMode === 'undefined' || ngDevMode
    ? badSourceError(source)
    : misuse(`bad source: ${typeof source}`);
}
