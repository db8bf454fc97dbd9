import {
  Injector,
  Signal,
  afterEveryRender,
  computed,
  inject,
  isSignal,
  signal,
} from '@angular/core';
import { readerFor } from '../support/user-code';
import { sameFields } from '../support/values';
import type { Phrase } from './english';
import { ErrorText, TEXTS } from './texts';

type Texts = Partial<Record<string, ErrorText>>;

/** Gives the application's words for a phrase, or else the English ones. */
export type TextFor = (phrase: Phrase, error?: unknown) => string;

function textsOf(injector: Injector): Texts {
  return injector.get(TEXTS, {}) as Texts;
}

/** `reporter` is for whoever reads texts after `injector` has been destroyed. */
export function textsAt(injector: Injector, reporter = injector): TextFor {
  const texts = textsOf(injector);
  const read = readerFor(reporter);
  return ({ keys, english }, error) => {
    const text = keys.map((key) => texts[key]).find((one) => one !== undefined);
    return read(text, error) ?? english;
  };
}

/** A signal of what a built-in view shows, which follows the application's texts. */
export function textSignal<T extends object>(compose: (textFor: TextFor) => T): Signal<T> {
  const injector = inject(Injector);
  const textFor = textsAt(injector);
  const isPlainFunction = (text: unknown): boolean => typeof text === 'function' && !isSignal(text);
  const hasPlainFunction = Object.values(textsOf(injector)).some(isPlainFunction);
  const read = (): T => compose(textFor);
  return hasPlainFunction ? polled(read) : computed(read);
}

/**
 * A computed signal that is also compared after each render. A plain function, as around a
 * translation service, does not tell when its result changes.
 */
export function polled<T extends object>(compose: () => T): Signal<T> {
  const revision = signal(0);
  const shown = computed(() => {
    revision();
    return compose();
  });
  afterEveryRender(() => {
    if (!sameFields(compose(), shown())) revision.update((count) => count + 1);
  });
  return shown;
}
