import { ErrorHandler, NgZone } from '@angular/core';
import type { Announcer } from './announcer';
import { AccessibilityText, ENGLISH, Topic } from './text';
import type { Activity, Site } from './types';

/** A load is slow after this many milliseconds. */
const SLOW = 500;

/** Decides what is worth announcing about one view. */
export class Narrator {
  #state: string | null = null;
  #failure?: object;
  #slowTimer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly site: Site,
    private readonly announcer: Announcer,
    private readonly text: AccessibilityText,
  ) {}

  checked(state: string | null, activity: Activity): void {
    const entered = state !== this.#state;
    // A bare machine has no failures, only an error view.
    const failed = activity
      ? !!activity.failure && activity.failure !== this.#failure
      : entered && state === 'error';
    this.#state = state;
    this.#failure = activity?.failure;

    if (entered) {
      clearTimeout(this.#slowTimer);
      this.announcer.retract(this);
    }
    // What the server sent is part of the page, not news.
    if (!this.site.timed) return;

    if (failed) this.#say(state === 'content' ? 'refreshFailed' : 'error');
    if (entered && state === 'empty') this.#say('empty');
    if (entered && state === 'loading') {
      this.#slowTimer = this.site.injector
        .get(NgZone)
        .runOutsideAngular(() => setTimeout(() => this.#say('loading'), SLOW));
    }
  }

  destroy(): void {
    clearTimeout(this.#slowTimer);
    this.announcer.forget(this);
  }

  #say(topic: Topic): void {
    let text = this.text[topic] ?? ENGLISH[topic];
    try {
      if (typeof text === 'function') text = text();
    } catch (error) {
      this.site.injector.get(ErrorHandler).handleError(error);
      text = ENGLISH[topic];
    }
    this.announcer.say(this, topic, text);
  }
}
