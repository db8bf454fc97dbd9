import {
  Injector,
  Signal,
  afterEveryRender,
  computed,
  inject,
  isSignal,
  signal,
} from '@angular/core';
import { STATEFUL_VIEW_DEFAULTS } from '../config/defaults';
import { assertKeys } from '../support/errors';
import { readerFor } from '../support/user-code';
import { mergeDefined, sameFields } from '../support/values';
import type { Phrase } from './english';

/** A signal or a function is read again when it may have changed. */
export type Text = string | (() => string);

/** A function is the way to show something of the error itself. Its result is shown as text. */
export type ErrorText = string | ((error: unknown) => string);

type Texts = Partial<Record<string, ErrorText>>;

/** Gives the application's words for a phrase, or else the English ones. */
export type TextFor = (phrase: Phrase, error?: unknown) => string;

/** Lays a feature's texts over the inherited ones. A function runs in the injection context. */
export function addTexts<T extends object>(
  inherited: object | undefined,
  texts: T | (() => T),
  feature: string,
  known: readonly string[],
): object {
  const own = typeof texts === 'function' ? texts() : texts;
  if (typeof ngDevMode === 'undefined' || ngDevMode) assertKeys(feature, own, known);
  return mergeDefined(inherited ?? {}, own);
}

/** The texts that were given to the features themselves, and below them those of `withText()`. */
function layersAt(injector: Injector): Texts[] {
  const { viewText = {}, sharedText = {} } = injector.get(STATEFUL_VIEW_DEFAULTS).extensions ?? {};
  return [viewText, sharedText];
}

/** `reporter` is for whoever reads texts after `injector` has been destroyed. */
export function textsAt(injector: Injector, reporter = injector): TextFor {
  const layers = layersAt(injector);
  const read = readerFor(reporter);
  return ({ keys, english }, error) => {
    const given = layers.flatMap((texts) => keys.map((key) => texts[key]));
    const text = given.find((one) => one !== undefined);
    return read(text, error) ?? english;
  };
}

/** A signal of what a built-in view shows, which follows the application's texts. */
export function worded<T extends object>(compose: (textFor: TextFor) => T): Signal<T> {
  const injector = inject(Injector);
  const textFor = textsAt(injector);
  const isPlainFunction = (text: unknown): boolean => typeof text === 'function' && !isSignal(text);
  const hasPlainFunction = layersAt(injector).flatMap(Object.values).some(isPlainFunction);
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
