import type { Injector } from '@angular/core';
import {
  STATEFUL_VIEW_DEFAULTS,
  type ɵExtensions as Extensions,
  ɵANNOUNCEMENTS as ENGLISH,
  ɵreaderFor as readerFor,
} from 'ngx-stateful-view';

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

/** The texts of `withText()` that announcements can use. */
interface Texts {
  readonly announcements?: AccessibilityText;
  readonly loading?: Spoken;
  readonly empty?: Spoken;
  readonly error?: Spoken;
  readonly refreshError?: Spoken;
}

/** The application's announcement comes first, then the words on screen, and then a fixed text. */
export function sentenceFor(
  injector: Injector,
  topic: Topic,
  error: unknown,
  wordsOnScreen: string,
): string {
  const { extensions } = injector.get(STATEFUL_VIEW_DEFAULTS) as { extensions?: Extensions };
  const texts: Texts = extensions?.sharedText ?? {};
  const read = readerFor(injector);
  const given = texts.announcements?.[topic];
  if (given !== undefined) return read(given) ?? ENGLISH[topic];
  if (wordsOnScreen) return wordsOnScreen;
  return read(texts[topic === 'refreshFailed' ? 'refreshError' : topic], error) ?? ENGLISH[topic];
}
