import type { Injector } from '@angular/core';
import { ɵANNOUNCEMENTS as ENGLISH, ɵreaderFor as readerFor } from 'ngx-stateful-view';

type Spoken = string | ((error: unknown) => string);

/** What screen readers hear. A function is called each time, and an empty string is silent. */
export interface AccessibilityText {
  /** A load without content has taken longer than half a second. */
  loading?: string | (() => string);
  empty?: string | (() => string);
  error?: string | (() => string);
  /** A load failed, and the earlier content is still on screen. */
  refreshFailed?: string | (() => string);
}

export type Topic = keyof AccessibilityText;

/** What `withAccessibility()` takes. */
export interface AccessibilityOptions extends AccessibilityText {
  /** Announces the words that a view shows, wherever no text is given here. */
  fromView?: boolean;
}

/** The texts of `withText()` that announcements can use. */
export interface SharedText {
  readonly announcements?: AccessibilityText;
  readonly loading?: Spoken;
  readonly empty?: Spoken;
  readonly error?: Spoken;
  readonly refreshError?: Spoken;
}

/** Chooses the words of an announcement. */
export class Messages {
  readonly #options: AccessibilityOptions;
  readonly #shared: SharedText;
  readonly #read: (text: Spoken | undefined, error?: unknown) => string | undefined;

  constructor(options: AccessibilityOptions, shared: SharedText, injector: Injector) {
    this.#options = options;
    this.#shared = shared;
    this.#read = readerFor(injector);
  }

  get fromView(): boolean {
    return !!this.#options.fromView;
  }

  sentence(topic: Topic, error: unknown, wordsOnScreen: () => string): string {
    const options = this.#options;
    const shared = this.#shared;
    const given = options[topic] ?? shared.announcements?.[topic];
    const shown = given === undefined && this.fromView ? wordsOnScreen() : '';
    if (shown) return shown;
    const text = shared[topic === 'refreshFailed' ? 'refreshError' : topic];
    return (given === undefined ? this.#read(text, error) : this.#read(given)) ?? ENGLISH[topic];
  }
}
