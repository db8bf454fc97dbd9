import type { Link, Sink } from '../sources/link';
import type { StatefulViewController, Watcher } from './stateful-view-controller';

/**
 * Links a controller as a source. Each view copies its facts rather than sharing them, so that
 * it can have its own `hasContent`, `key` and callbacks.
 */
export function mirror(upstream: StatefulViewController<unknown>, sink: Sink): Link {
  const { feed } = upstream;
  let seen = feed.facts;

  const watcher: Watcher = {
    changed() {
      if (seen !== feed.facts) sink.drop();
      const { value, arrival, loading, ended, failure, custom } = (seen = feed.facts);
      // Content that a key has carried over from another source stays while this one loads.
      if (!arrival && !loading && !ended && sink.facts.arrival) sink.drop();
      sink.apply({
        loading,
        ended,
        failure,
        custom,
        ...(arrival > 0 && { value, arrival, verdict: upstream.hasContent }),
      });
    },
    settled: (options) => sink.audience.settled(options),
  };

  return {
    upstream,
    get canReload() {
      return upstream.reloadable;
    },
    open() {
      (upstream.watchers ??= new Set()).add(watcher);
      watcher.changed();
    },
    close: () => upstream.watchers?.delete(watcher),
    reload: () => upstream.reload(),
    cancel: (keepState) => feed.cancel(keepState),
    poll: () => feed.poll(),
  };
}
