import type { Injector } from '@angular/core';
import { Change, FOUND_NOTHING, Facts, LOADING, noFacts, writeSuccess } from './facts';
import type { Audience, Link, Sink } from './link';
import { linkSource } from './link-source';
import type { StatefulSource } from './source';

/** Keeps the facts of one source up to date, over at most one open link. */
export class Feed implements Sink {
  /** A new object after every drop, so its identity tells whether content was dropped. */
  facts: Facts = noFacts();
  keyed = false;
  link?: Link;
  /** A cancel has closed the link. */
  stopped = false;
  #source: StatefulSource;
  /** The custom state that the current load interrupted. */
  #interrupted?: string;

  constructor(
    readonly injector: Injector,
    readonly audience: Audience,
  ) {}

  /** Throws, and changes nothing, if `source` is not a source. */
  connect(source: StatefulSource, keepContent?: boolean): void {
    const link = source === null || source === undefined ? undefined : linkSource(source, this);
    const previous = this.link;
    this.#source = source;
    this.link = link;
    this.stopped = false;
    previous?.close();
    // The old source's teardown is the application's code, and may have connected another.
    if (link !== this.link) return;
    if (!link || !keepContent) this.drop();
    if (link) {
      // Not announced yet: a synchronous value must not be preceded by a loading state.
      this.#merge(LOADING);
      link.open();
    }
    this.audience.changed();
  }

  reconnect(): void {
    this.connect(this.#source, true);
  }

  reload(): void {
    if (this.link?.reload) this.link.reload();
    else if (this.link?.canReload) this.reconnect();
  }

  /** With `keepState`, the request is given up but still counts as loading. */
  cancel(keepState?: boolean): void {
    if (!this.facts.loading) return;
    this.stop(keepState);
    if (!keepState) this.apply({ loading: false, custom: this.facts.custom ?? this.#interrupted });
  }

  stop(keepState?: boolean): void {
    if (this.link?.cancel) {
      this.link.cancel(keepState);
    } else if (this.link) {
      this.stopped = true;
      this.link.close();
    }
  }

  poll(): void {
    this.link?.poll?.();
  }

  close(): void {
    const link = this.link;
    this.link = this.#source = undefined;
    this.stopped = false;
    link?.close();
  }

  drop(): void {
    this.facts = noFacts();
  }

  apply(change: Change | null): void {
    if (!change || change === FOUND_NOTHING) this.drop();
    if (change) this.#merge(change);
    this.audience.changed();
  }

  /** As `apply(succeeded(value))`, without making an object for each value of a stream. */
  succeed(value: unknown): void {
    writeSuccess(this.facts, value);
    this.audience.changed();
  }

  #merge(change: Change): void {
    if (change.loading && !this.facts.loading) this.#interrupted = this.facts.custom;
    Object.assign(this.facts, change);
  }
}
