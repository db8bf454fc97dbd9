import type { Injector } from '@angular/core';
import {
  ɵANNOUNCEMENTS as ENGLISH,
  ɵTEXTS as TEXTS,
  ɵreaderFor as readerFor,
} from 'ngx-stateful-view';

export type Topic = keyof typeof ENGLISH;

/** The application's announcement comes first, then the words on screen, and then a fixed text. */
export function sentenceFor(
  injector: Injector,
  topic: Topic,
  error: unknown,
  wordsOnScreen: string,
): string {
  const texts = injector.get(TEXTS, {});
  const read = readerFor(injector);
  const given = texts.announcements?.[topic];
  if (given !== undefined) return read(given) ?? ENGLISH[topic];
  if (wordsOnScreen) return wordsOnScreen;
  return read(texts[topic === 'refreshFailed' ? 'refreshError' : topic], error) ?? ENGLISH[topic];
}
