import { ErrorHandler, NgZone } from '@angular/core';
import type { Announcer } from './announcer';
import { AccessibilityText, ENGLISH, Topic } from './text';
import type { LoadRef, StageRef } from './types';

/** A load is slow after this many milliseconds. */
const SLOW = 500;

/** Decides what is worth announcing about one view. */
export class Narrator {
  #state: string | null = null;
  #failure?: object;
  #slowTimer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly stage: StageRef,
    private readonly announcer: Announcer,
    private readonly text: AccessibilityText,
  ) {}

  checked(state: string | null, visible: boolean, load: LoadRef): void {
    const entered = state !== this.#state;
    // A bare machine has no failures, only an error view.
    const failed = load
      ? !!load.failure && load.failure !== this.#failure && !load.failure.retried
      : entered && state === 'error';
    this.#state = state;
    this.#failure = load?.failure;

    if (entered) {
      clearTimeout(this.#slowTimer);
      this.announcer.retract(this);
    }
    // What the server sent is part of the page, not news.
    if (this.stage.phase !== 'live') return;

    if (failed) this.#say(state === 'content' ? 'refreshFailed' : 'error');
    if (!visible) return;
    if (entered && state === 'empty') this.#say('empty');
    if (entered && state === 'loading') {
      this.#slowTimer = this.stage.injector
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
      this.stage.injector.get(ErrorHandler).handleError(error);
      text = ENGLISH[topic];
    }
    this.announcer.say(this, topic, text);
  }
}
