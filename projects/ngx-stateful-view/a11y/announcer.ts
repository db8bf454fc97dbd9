import { LiveAnnouncer } from '@angular/cdk/a11y';
import { Injectable, NgZone, OnDestroy, inject } from '@angular/core';
import { ENGLISH, Topic } from './text';

/** News that arrives within this many milliseconds makes one message. */
const GATHER = 150;
/** A new message replaces the live region's text, so each gets this long to be picked up. */
const PAUSE = 1000;

interface News {
  readonly speaker: object;
  readonly topic: Topic;
  readonly text: string;
}

/** Merges what all views of the application have to say into one message at a time. */
@Injectable({ providedIn: 'root' })
export class Announcer implements OnDestroy {
  readonly #live = inject(LiveAnnouncer);
  readonly #zone = inject(NgZone);
  #queue: News[] = [];
  /** The views whose slow load is still under way. Only the first of them is announced. */
  readonly #slow = new Set<object>();
  #slowWasSaid = false;
  #timer?: ReturnType<typeof setTimeout>;

  say(speaker: object, topic: Topic, text: string): void {
    if (topic === 'loading') this.#slow.add(speaker);
    if (!text || (topic === 'loading' && this.#slowWasSaid)) return;
    this.#queue = this.#queue.filter((news) => news.speaker !== speaker || news.topic !== topic);
    this.#queue.push({ speaker, topic, text });
    if (this.#timer === undefined) this.#speakIn(GATHER);
  }

  /** Withdraws what is no longer true of a view. A failure did happen, so it is still said. */
  retract(speaker: object): void {
    this.#slow.delete(speaker);
    this.#slowWasSaid &&= this.#slow.size > 0;
    this.#queue = this.#queue.filter((news) => news.speaker !== speaker || isFailure(news));
  }

  /** As `retract`, for a view that is gone. */
  forget(speaker: object): void {
    this.retract(speaker);
    this.#queue = this.#queue.filter((news) => news.speaker !== speaker);
  }

  ngOnDestroy(): void {
    clearTimeout(this.#timer);
  }

  #speakIn(ms: number): void {
    this.#timer = this.#zone.runOutsideAngular(() => setTimeout(() => this.#speak(), ms));
  }

  #speak(): void {
    const queue = this.#queue.splice(0);
    this.#timer = undefined;
    if (!queue.length) return;
    this.#slowWasSaid ||= queue.some((news) => news.topic === 'loading');
    const sentences = Object.keys(ENGLISH).flatMap((topic) =>
      queue.filter((news) => news.topic === topic).map((news) => news.text),
    );
    const politeness = queue.some(isFailure) ? 'assertive' : 'polite';
    void this.#live.announce([...new Set(sentences)].join(' '), politeness);
    this.#speakIn(PAUSE);
  }
}

function isFailure({ topic }: News): boolean {
  return topic === 'error' || topic === 'refreshFailed';
}
