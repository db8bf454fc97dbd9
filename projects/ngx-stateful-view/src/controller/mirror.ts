import type { Link, Sink } from '../sources/link';
import type { StatefulViewController, Watcher } from './stateful-view-controller';

/**
 * Links a controller as a source. Each view copies its facts rather than sharing them, so that
 * it can have its own `hasContent`, `key` and callbacks.
 */
export function mirror(upstream: StatefulViewController<unknown>, sink: Sink): Link {
  const { feed, watchers } = upstream;
  let seen = feed.facts;

  const watcher: Watcher = {
    changed() {
      if (seen !== feed.facts) sink.drop();
      const { value, emission, loading, ended, failure, custom } = (seen = feed.facts);
      // Content that a key has carried over from another source stays while this one loads.
      if (!emission && !loading && !ended && sink.facts.emission) sink.drop();
      sink.apply({
        loading,
        ended,
        failure,
        custom,
        ...(emission && { value, emission, verdict: upstream.hasContent }),
      });
    },
    settled: (options) => sink.audience.settled(options),
  };

  return {
    upstream,
    get canReload() {
      return upstream.readings.now.canReload;
    },
    open() {
      watchers.push(watcher);
      watcher.changed();
    },
    close() {
      if (watchers.includes(watcher)) watchers.splice(watchers.indexOf(watcher), 1);
    },
    reload: () => upstream.reload(),
    cancel: (keepState) => feed.cancel(keepState),
    poll: () => feed.poll(),
  };
}
