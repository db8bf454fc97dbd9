import { isSignal } from '@angular/core';
import type { Connection } from '../core/load/connection';
import type { Load } from '../core/load/load';
import { ENDED, LOADING, failed, succeeded } from '../core/load/report';
import { isUnsetInput } from '../core/support/effects';
import { describe, misuse } from '../core/support/errors';
import { follow } from './follow';
import { failedParent, isEmptyStream, originalError } from './resource-errors';
import type { ResourceLike } from './source';

export interface AnyResource extends ResourceLike<unknown> {
  readonly snapshot?: unknown;
  reload?(): unknown;
  set?(value: unknown): void;
  /**
   * Two members that Angular does not publish, and that nothing public can replace. Without them,
   * the status has to tell who owns a value, and a timeout has to set one.
   */
  extRequest?(): { request?: unknown; status?: string; error?: unknown };
  abortInProgressLoad?(): void;
}

/** `blocked`: the resource has no params, as they threw or wait for another resource. */
type Reading = [
  status: string,
  error: unknown,
  value: unknown,
  params?: unknown,
  blocked?: boolean,
];

export function isResource(source: object): source is AnyResource {
  return isSignal((source as AnyResource).status) && isSignal((source as AnyResource).value);
}

/**
 * Setting a value is the only way to abort a request so that it can be made again. A resource that
 * had none is set to its default, which none of its views may then take for an outcome.
 */
const standIns = /* @__PURE__ */ new WeakMap<object, [value: unknown]>();

export function readResource(resource: AnyResource): Reading {
  try {
    const asked = resource.extRequest?.();
    if (asked?.error) throw asked.error;
    const status = resource.status();
    // value() throws in the error status.
    const value = status === 'error' ? undefined : resource.value();
    return [status, resource.error(), value, asked?.request, asked?.status === 'loading'];
  } catch (error) {
    if (isUnsetInput(error)) throw error;
    return ['error', error, undefined, undefined, true];
  }
}

export function connectResource(resource: AnyResource, load: Load): Connection {
  /** It is made from snapshots, so it has no default, and its value is real even while it loads. */
  const derived = !resource.extRequest && !!resource.snapshot;
  /** The params of the last reading that had any. */
  let owner: unknown;
  /** What a reload has to be asked of. */
  let reloadable: AnyResource | undefined = resource;

  const stop = (keepState?: boolean): void => {
    const [status, error, value, , blocked] = readResource(resource);
    if (blocked || !status.endsWith('loading')) return;
    if (keepState && resource.abortInProgressLoad) return resource.abortInProgressLoad();
    if (resource.set && (status === 'loading' || error)) standIns.set(resource, [value]);
    resource.set?.(value);
  };

  return follow<Reading>(load, {
    read: () => readResource(resource),

    isNewOwner([status, error, value, params, blocked], [was, , had, before, wasBlocked]) {
      if (!wasBlocked) owner = before;
      if (blocked) return !load.waitsForSibling?.(originalError(error, true));
      if (resource.extRequest) {
        return wasBlocked ? addressOf(params) !== addressOf(owner) : !Object.is(params, owner);
      }
      if (status === was) return false;
      if (status === 'error') return was !== 'reloading';
      return status === 'loading' && !(derived && value === had);
    },

    report([status, error, value, , blocked], reported) {
      const standIn = standIns.get(resource);
      const unreal = !!standIn && status !== 'resolved' && Object.is(standIn[0], value);
      if (!unreal) standIns.delete(resource);
      reloadable = blocked && error ? (failedParent(error) as AnyResource | undefined) : resource;

      switch (status) {
        case 'idle':
          return load.clear();
        case 'error':
          return load.apply(isEmptyStream(error) ? ENDED : failed(originalError(error, blocked)));
        case 'loading':
        case 'reloading': {
          // Otherwise the value is the resource's default, which is not content.
          const real = derived ? value !== undefined : status === 'reloading' && !error && !unreal;
          const isNews = real && !(reported && Object.is(reported[2], value));
          return load.apply(
            isNews ? { ...succeeded(value, true), ended: status === 'reloading' } : LOADING,
          );
        }
        case 'resolved':
        case 'local':
          return unreal ? load.apply({ loading: false }) : load.succeed(value);
      }
      load.misused(
        misuse(
          typeof ngDevMode === 'undefined' || ngDevMode
            ? `the source looks like a resource, but its status is ${describe(status)}. For a store, bind fromState(() => ({ value, loading, error })).`
            : `bad status: ${status}`,
        ),
      );
    },

    canReload: () => !!reloadable?.reload,
    reload(cause) {
      // A resource ignores reload() while it loads.
      if (cause === 'edit') stop();
      reloadable?.reload?.();
    },
    stop,
  });
}

/** `httpResource` makes a new request object whenever its parent has settled. */
function addressOf(params: unknown): unknown {
  const { method, urlWithParams } = Object(params) as Record<string, unknown>;
  return method === 'GET' ? (urlWithParams ?? params) : params;
}
