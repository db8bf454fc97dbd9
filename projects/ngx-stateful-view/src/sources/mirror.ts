import type { KnownFacts } from '../core/config/load-ref';
import type { Connection } from '../core/load/connection';
import type { Load } from '../core/load/load';

/** How far the facts of another load have been taken over. */
export type Progress = Pick<KnownFacts, 'ownerVersion' | 'contentVersion' | 'valueVersion'>;

export function progressOf({ ownerVersion, contentVersion, valueVersion }: Progress): Progress {
  return { ownerVersion, contentVersion, valueVersion };
}

/**
 * Connects a shared controller's load as a source. Each view copies its facts rather than sharing
 * them, so that it can have its own `hasContent`, `key` and callbacks.
 */
export function mirror(upstream: Load, load: Load): Connection {
  const { facts } = upstream;
  let copied: Progress | undefined;
  let stopListening: (() => void) | undefined;

  const changed = (): void => {
    const before = copied;
    copied = progressOf(facts);
    // Content that a key has carried over from another source stays while this one loads.
    const hasNothing =
      !facts.valueVersion && !facts.loading && !facts.ended && load.facts.valueVersion;
    if (hasNothing || (before && facts.ownerVersion !== before.ownerVersion))
      load.note({ type: 'reset' });
    else if (before && facts.contentVersion !== before.contentVersion)
      load.note({ type: 'dropped' });
    if (
      facts.valueVersion &&
      (facts.valueVersion !== before?.valueVersion || !load.facts.valueVersion)
    ) {
      load.note({ type: 'arrived', value: facts.value });
    }
    const { loading, ended, failure, custom, cause } = facts;
    load.send({ type: 'observed', status: { loading, ended, failure, custom, cause } });
  };

  return {
    upstream,
    retriesItself: true,
    get canReload() {
      return upstream.canReload;
    },
    get sharedVerdict() {
      return {
        hasContent: facts.valueVersion ? facts.hasContent : undefined,
        isTested: !!(upstream.options.hasContent ?? upstream.defaults.hasContent),
        steady: upstream.options.steady,
      };
    },
    open() {
      stopListening = upstream.listen({
        changed,
        showsFailure: () => load.showsFailure(),
        settled: (options) => load.settled(options),
      });
      changed();
    },
    close: () => stopListening?.(),
    reload: (cause, round) => upstream.reload(cause, round),
    stop: (keepState) => upstream.cancel(keepState),
    poll: () => upstream.poll(),
  };
}
