import { isSignal } from '@angular/core';
import { LOADING, failed, succeeded } from './facts';
import { follow } from './follow';
import type { Link, Sink } from './link';
import type { ResourceLike } from './source';

interface AnyResource extends ResourceLike<unknown> {
  reload?(): unknown;
  set?(value: unknown): void;
}

export function isResource(source: object): source is AnyResource {
  return isSignal((source as AnyResource).status) && isSignal((source as AnyResource).value);
}

/**
 * Angular wraps a thrown non-Error in an Error subclass that it does not export. Its message is
 * the cause as a string in production, and a fixed sentence in development.
 */
function unwrap(error: unknown): unknown {
  const wrapped =
    error instanceof Error &&
    error.constructor !== Error &&
    'cause' in error &&
    (error.message === String(error.cause) || error.message.startsWith('Resource returned'));
  return wrapped ? error.cause : error;
}

/**
 * Setting a value is the only public way to abort a resource's request. If it had none, it is set
 * to its default, which no view of that resource may then take for an outcome.
 */
const aborted = new WeakMap<object, { standIn: unknown; loading: boolean }>();

export function linkResource(resource: AnyResource, sink: Sink): Link {
  return follow(sink, {
    read(): [string, unknown, unknown] {
      const status = resource.status();
      // value() throws in the error status.
      return [status, resource.error(), status === 'error' || resource.value()];
    },
    publish([status, error, value], previous) {
      let abort = aborted.get(resource);
      if (abort && (status === 'resolved' || !Object.is(abort.standIn, value))) {
        aborted.delete(resource);
        abort = undefined;
      }
      if (abort && status === 'local') {
        sink.apply({ loading: abort.loading });
      } else if (status === 'idle') {
        sink.apply(null);
      } else if (status === 'error') {
        sink.apply(failed(unwrap(error)));
      } else if (status === 'loading') {
        // New params. The value is the resource's default, which is not content.
        if (previous && !sink.keyed) sink.drop();
        sink.apply(LOADING);
      } else if (status === 'reloading') {
        // A view that joins during a reload has not seen the value that is being refreshed.
        sink.apply(previous || error || abort ? LOADING : { ...succeeded(value), ...LOADING });
      } else {
        sink.apply(succeeded(value));
      }
    },
    reload: resource.reload?.bind(resource),
    cancel(keepState = false) {
      const status = resource.status();
      if (!resource.set || !status.endsWith('loading')) return;
      const standIn = resource.value();
      if (status === 'loading' || resource.error()) {
        aborted.set(resource, { standIn, loading: keepState });
      }
      resource.set(standIn);
    },
  });
}
