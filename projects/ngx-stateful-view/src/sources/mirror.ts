import type { Connection } from '../core/load/connection';
import type { Listener, Load } from '../core/load/load';
import type { Report } from '../core/load/report';

/**
 * Connects a shared controller's load as a source. Each view copies its facts rather than sharing
 * them, so that it can have its own `hasContent`, `key` and callbacks.
 */
export function mirror(upstream: Load, load: Load): Connection {
  let generation = upstream.generation;
  let copied = 0;

  const listener: Listener = {
    changed() {
      const { arrival, loading, ended, failure, custom, cause } = upstream;
      const report: Report = { loading, ended, failure, custom, cause };
      // Content that a key has carried over from another source stays while this one loads.
      const dropped =
        generation !== upstream.generation || (!arrival && !loading && !ended && load.arrival);
      if (arrival && (dropped || arrival !== copied)) report.value = upstream.value;
      report.shared = {
        hasContent: arrival ? upstream.hasContent : undefined,
        steady: upstream.options.steady,
      };
      generation = upstream.generation;
      copied = arrival;
      if (dropped) load.clear(report);
      else load.apply(report);
    },
    settled: (options) => load.settled(options),
  };

  return {
    retriesItself: true,
    get canReload() {
      return upstream.canReload;
    },
    open() {
      load.upstream = upstream;
      (upstream.mirrors ??= new Set()).add(listener);
      listener.changed();
    },
    close() {
      load.upstream = undefined;
      upstream.mirrors?.delete(listener);
    },
    reload: (cause) => upstream.reload(cause),
    stop: (keepState) => upstream.cancel(keepState),
    poll: () => upstream.poll(),
  };
}
