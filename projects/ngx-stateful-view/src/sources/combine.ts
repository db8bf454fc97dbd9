import { describe, misuse } from '../support/errors';
import { Change, Failure, noFacts } from './facts';
import { Feed } from './feed';
import type { Adapter, Audience, Link, Sink } from './link';
import { linkSource } from './link-source';
import type { AdaptedSource, SourceError, SourceValue, StatefulSource } from './source';

type Sources = Readonly<Record<string, StatefulSource>>;

/**
 * Makes one source of several. Its value has the same keys, once every part has a value. The first
 * error shows, and a reload runs only the parts that failed. Keep the result in a field.
 */
export function combine<S extends Sources>(
  sources: S,
): AdaptedSource<
  { -readonly [K in keyof S]: SourceValue<S[K]> },
  { [K in keyof S]: SourceError<S[K]> }[keyof S]
>;
export function combine(sources: Sources): unknown {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    if (typeof sources !== 'object' || !sources || Array.isArray(sources)) {
      throw misuse(`combine() needs an object of sources, but it got ${describe(sources)}.`);
    }
  }
  const adapter: Adapter = { linkTo: (sink) => new Combination(sources, sink) };
  return adapter;
}

interface Part {
  readonly name: string;
  readonly source: StatefulSource;
  readonly feed: Feed;
  /** The feed's facts when last seen. Another object means that it dropped its content. */
  seen: object;
}

class Combination implements Link, Audience {
  readonly #sink: Sink;
  readonly #parts: Part[];
  readonly #feeds: Feed[];
  #value?: Record<string, unknown>;
  /** The parts' current failures, oldest first. */
  #failures: Failure[] = [];
  #batching = false;
  #closed = false;

  constructor(sources: Sources, sink: Sink) {
    this.#sink = sink;
    this.#parts = Object.entries(sources).map(([name, source]) => {
      const feed = new Feed(sink.injector, this);
      feed.keyed = sink.keyed;
      // A bad part throws here, before any other part has started a request.
      if (source !== null && source !== undefined) linkSource(source, feed);
      return { name, source, feed, seen: feed.facts };
    });
    this.#feeds = this.#parts.map((part) => part.feed);
  }

  get canReload(): boolean {
    const failed = this.#failedFeeds();
    const reloadable = (feed: Feed): boolean => !!feed.link?.canReload;
    return (failed.length ? failed : this.#feeds).some(reloadable);
  }

  open(): void {
    this.#batch(this.#parts, (part) => {
      part.feed.connect(part.source);
      part.seen = part.feed.facts;
    });
  }

  close(): void {
    this.#closed = true;
    for (const feed of this.#feeds) feed.close();
  }

  reload(): void {
    const feeds = this.#feeds;
    // A part that is already being retried counts too, or a double click would rerun them all.
    const anyFailed = feeds.some((feed) => feed.facts.failure);
    const due = anyFailed ? feeds.filter((feed) => feed.facts.failure || feed.stopped) : feeds;
    this.#batch(due, (feed) => feed.reload());
  }

  cancel(keepState?: boolean): void {
    this.#batch(this.#feeds, (feed) => feed.cancel(keepState));
  }

  poll(): void {
    for (const feed of this.#feeds) feed.poll();
  }

  wake(): void {
    this.#sink.audience.wake();
  }

  settled(...options: Parameters<Audience['settled']>): Promise<unknown> {
    return this.#sink.audience.settled(...options);
  }

  changed(): void {
    if (this.#batching || this.#closed) return;
    const known = this.#failures;
    const current = this.#failedFeeds().flatMap((feed) => feed.facts.failure ?? []);
    const fresh = current.filter((failure) => !known.includes(failure));
    this.#failures = [...known.filter((failure) => current.includes(failure)), ...fresh];

    // Only the first failure shows, but each one has to pass by to be reported.
    for (const failure of fresh) {
      if (failure !== this.#failures[0]) this.#publish(failure);
    }
    this.#publish(this.#failures[0]);
  }

  #publish(failure: Failure | undefined): void {
    if (this.#closed) return;
    if (this.#parts.some((part) => part.seen !== part.feed.facts)) {
      for (const part of this.#parts) part.seen = part.feed.facts;
      this.#value = undefined;
      this.#sink.drop();
    }
    const all = this.#feeds.map((feed) => feed.facts);
    const loading = !failure && all.some((facts) => facts.loading);
    const change: Change = {
      loading,
      ended: all.every((facts) => facts.ended),
      // While a part is retried, its last error stays readable.
      failure: failure ?? (all.some((f) => f.failure) ? this.#sink.facts.failure : undefined),
      custom: all.find((facts) => facts.custom)?.custom,
    };
    if (all.every((facts) => facts.arrival)) {
      const arrival = Math.max(1, ...all.map((facts) => facts.arrival));
      Object.assign(change, { value: this.#currentValue(), arrival, verdict: undefined });
    } else if (!loading && !failure && !change.custom && !change.ended && !this.#anyStopped()) {
      // A part is idle, so content kept under a key has nothing to be replaced by.
      if (this.#sink.facts.arrival) this.#sink.drop();
      Object.assign(change, noFacts());
    }
    this.#sink.apply(change);
  }

  /** The same object for as long as every part's value is the same. */
  #currentValue(): Record<string, unknown> {
    const last = this.#value;
    if (last && this.#parts.every(({ name, feed }) => Object.is(last[name], feed.facts.value))) {
      return last;
    }
    const entries = this.#parts.map(({ name, feed }) => [name, feed.facts.value] as const);
    return (this.#value = Object.fromEntries(entries));
  }

  #batch<T>(items: T[], act: (item: T) => void): void {
    this.#batching = true;
    for (const item of items) if (!this.#closed) act(item);
    this.#batching = false;
    this.changed();
  }

  #failedFeeds(): Feed[] {
    return this.#feeds.filter(({ facts }) => facts.failure && !facts.loading);
  }

  #anyStopped(): boolean {
    return this.#feeds.some((feed) => feed.stopped);
  }
}
