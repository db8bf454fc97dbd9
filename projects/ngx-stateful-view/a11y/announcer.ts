import { Injectable, NgZone, OnDestroy, inject } from '@angular/core';
import { ɵANNOUNCEMENTS as ENGLISH } from 'ngx-stateful-view';
import { LiveRegion } from './live-region';
import type { Topic } from './text';

/** News that arrives within this many milliseconds makes one message. */
const GATHER = 150;
/** A new message replaces the live region's text, so each gets this long to be picked up. */
const PAUSE = 1000;

/** What one view has to say. The words are read when their turn comes, from the view as drawn. */
type News = Map<Topic, () => string>;

/** Merges what all views of the application have to say into one message at a time. */
@Injectable({ providedIn: 'root' })
export class Announcer implements OnDestroy {
  readonly #region = new LiveRegion();
  readonly #zone = inject(NgZone);
  readonly #queue = new Map<object, News>();
  /** The views whose slow load is still under way. Only the first of them is announced. */
  readonly #slow = new Set<object>();
  #slowWasSaid = false;
  #timer?: ReturnType<typeof setTimeout>;

  say(speaker: object, topic: Topic, text: () => string): void {
    if (topic === 'loading') this.#slow.add(speaker);
    if (topic === 'loading' && this.#slowWasSaid) return;
    const news: News = this.#queue.get(speaker) ?? new Map();
    this.#queue.set(speaker, news.set(topic, text));
    if (this.#timer === undefined) this.#speakIn(GATHER);
  }

  /** Withdraws what is no longer true of a view. A failure did happen, so it stays in the queue. */
  retract(speaker: object): void {
    this.#slow.delete(speaker);
    this.#slowWasSaid &&= this.#slow.size > 0;
    const news = this.#queue.get(speaker);
    news?.forEach((_, topic) => isFailure(topic) || news.delete(topic));
  }

  /** As `retract`, for a view that is gone. */
  forget(speaker: object): void {
    this.retract(speaker);
    this.#queue.delete(speaker);
  }

  ngOnDestroy(): void {
    clearTimeout(this.#timer);
    this.#region.destroy();
  }

  #speakIn(ms: number): void {
    this.#timer = this.#zone.runOutsideAngular(() => setTimeout(() => this.#speak(), ms));
  }

  #speak(): void {
    const queue = [...this.#queue.values()]
      .flatMap((news) => [...news])
      .map(([topic, text]) => ({ topic, sentence: text() }))
      .filter(({ sentence }) => sentence);
    this.#queue.clear();
    this.#timer = undefined;
    if (!queue.length) return this.#region.rest();
    this.#slowWasSaid ||= queue.some(({ topic }) => topic === 'loading');
    const sentences = Object.keys(ENGLISH).flatMap((next) =>
      queue.filter(({ topic }) => topic === next).map(({ sentence }) => sentence),
    );
    const politeness = queue.some(({ topic }) => isFailure(topic)) ? 'assertive' : 'polite';
    this.#region.announce([...new Set(sentences)].join(' '), politeness);
    this.#speakIn(PAUSE);
  }
}

function isFailure(topic: Topic): boolean {
  return topic === 'error' || topic === 'refreshFailed';
}
