import { isSignal } from '@angular/core';
import type { Cause } from '../core/config/load-ref';
import { isRefusal } from '../core/failure/refusal';
import type { Load } from '../core/load/load';
import { isUnsetInput } from '../core/support/effects';
import { describe, misuse } from '../core/support/errors';
import { abortQuietly, requestOf } from '../core/support/unpublished';
import type { Reader } from './follow';
import { failedParent, isEmptyStream, originalError } from './resource-errors';
import type { ResourceLike } from './source';

export interface AnyResource extends ResourceLike<unknown> {
  readonly snapshot?: unknown;
  reload?(): unknown;
  set?(value: unknown): void;
}

interface Reading {
  readonly status: string;
  readonly error: unknown;
  readonly value?: unknown;
  /** Whether `params` could be read. A hand-made resource has none. */
  readonly tellsParams?: boolean;
  readonly params?: unknown;
  /** It has no params, as they threw or wait for another resource. */
  readonly blocked: boolean;
}

export function isResource(source: object): source is AnyResource {
  return isSignal((source as AnyResource).status) && isSignal((source as AnyResource).value);
}

/**
 * Setting a value is the only way to abort a request so that it can be made again. A resource that
 * had none is set to its default, which none of its views may then take for an outcome.
 */
const standIns = /* @__PURE__ */ new WeakMap<object, { value: unknown }>();

export function readResource(resource: AnyResource): Reading {
  try {
    const asked = requestOf(resource);
    if (asked?.error) throw asked.error;
    const status = resource.status();
    // value() throws in the error status.
    const value = status === 'error' ? undefined : resource.value();
    const isRefused = isRefusal(value);
    return {
      status: isRefused && !status.endsWith('loading') ? 'error' : status,
      error: isRefused ? value : resource.error(),
      value: isRefused ? undefined : value,
      tellsParams: !!asked,
      params: asked?.request,
      blocked: asked?.status === 'loading',
    };
  } catch (error) {
    if (isUnsetInput(error)) throw error;
    return { status: 'error', error, blocked: true };
  }
}

export class ResourceReader implements Reader<Reading> {
  readonly #resource: AnyResource;
  readonly #load: Load;
  /** The params of the last reading that had any. */
  #params: unknown;
  /** What a reload has to be asked of: the resource, or the parent whose failure blocks it. */
  #reloadable: AnyResource | undefined;
  /** How many reloads have been asked for during the first load. */
  #earlyReloads = 0;

  constructor(resource: AnyResource, load: Load) {
    this.#resource = resource;
    this.#reloadable = resource;
    this.#load = load;
  }

  read(): Reading {
    return readResource(this.#resource);
  }

  isNewOwner(now: Reading, before: Reading): boolean {
    if (!before.blocked) this.#params = before.params;
    if (now.blocked) {
      const { host, injector } = this.#load;
      return !host?.holdsUp?.(this.#resource, originalError(now.error, injector, true));
    }
    if (now.tellsParams) {
      if (before.blocked) return addressOf(now.params) !== addressOf(this.#params);
      return !Object.is(now.params, this.#params);
    }
    if (now.status === before.status) return false;
    const derived = this.#isDerived(now);
    // A derived resource may have held a value across new params. A hand-made one may skip `reloading`.
    if (now.status === 'error') return derived && before.status !== 'reloading';
    return now.status === 'loading' && !(derived && now.value === before.value);
  }

  report(now: Reading, reported: Reading | undefined): void {
    const load = this.#load;
    const { status, error, value, blocked } = now;
    const standIn = standIns.get(this.#resource);
    const isStandIn = !!standIn && status !== 'resolved' && Object.is(standIn.value, value);
    if (!isStandIn) standIns.delete(this.#resource);
    this.#reloadable = blocked && error ? (failedParent(error) as AnyResource) : this.#resource;
    if (!reported) this.#earlyReloads = 0;
    // zone.js may detect changes between the stop and the start of a reload.
    if (!status.endsWith('loading') && !isStandIn) this.#endFirstLoad(status === 'resolved');

    switch (status) {
      case 'idle':
        return load.send({ type: 'reset' });
      case 'error':
        if (isEmptyStream(error)) return load.send({ type: 'ended' });
        return load.fail(originalError(error, load.injector, blocked));
      case 'loading':
      case 'reloading': {
        const refreshes = status === 'reloading';
        // Otherwise the value is the resource's default, which is not content.
        const isReal = this.#isDerived(now)
          ? value !== undefined
          : refreshes && !error && !isStandIn;
        const isKnown = reported && Object.is(reported.value, value);
        if (!isReal || isKnown) return load.send({ type: 'started' });
        load.note({ type: 'arrived', value });
        return load.send({
          type: 'observed',
          status: { loading: true, ended: refreshes, failure: undefined },
        });
      }
      case 'resolved':
      case 'local':
        return load.send(isStandIn ? { type: 'cancelled' } : { type: 'succeeded', value });
    }
    load.misused(
      misuse(
        typeof ngDevMode === 'undefined' || ngDevMode
          ? `the source looks like a resource, but its status is ${describe(status)}. For a store, bind fromState(() => ({ value, loading, error })).`
          : `bad status: ${status}`,
      ),
    );
  }

  canReload(): boolean {
    return !!this.#reloadable?.reload;
  }

  /** A first load starts again only once, or a quick poll would never let it end. */
  reload(cause: Cause): void {
    const { status } = this.read();
    const isFirstLoad = status === 'loading' || (status === 'reloading' && this.#earlyReloads > 0);
    if (cause === 'asked' && isFirstLoad && this.#earlyReloads++ > 0) return;
    // A resource ignores reload() while it loads.
    this.stop();
    this.#reloadable?.reload?.();
  }

  stop(keepState?: boolean): void {
    const resource = this.#resource;
    const { status, error, value, blocked } = this.read();
    if (blocked || !status.endsWith('loading')) return;
    if (keepState && abortQuietly(resource)) return;
    if (resource.set && (status === 'loading' || error)) standIns.set(resource, { value });
    resource.set?.(value);
  }

  /** A refresh makes up for the reloads that the first load has been spared. */
  #endFirstLoad(succeeded: boolean): void {
    if (succeeded && this.#earlyReloads > 1) queueMicrotask(() => this.#load.reload('asked'));
    this.#earlyReloads = 0;
  }

  /** It is made from snapshots, so it has no default, and its value is real even while it loads. */
  #isDerived({ tellsParams }: Reading): boolean {
    return !tellsParams && !!this.#resource.snapshot && !this.#resource.set;
  }
}

/** `httpResource` makes a new request object whenever its parent has settled. */
function addressOf(params: unknown): unknown {
  const { method, urlWithParams } = Object(params) as Record<string, unknown>;
  return method === 'GET' ? (urlWithParams ?? params) : params;
}
