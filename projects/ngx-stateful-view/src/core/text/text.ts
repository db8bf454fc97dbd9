import { Signal, afterEveryRender, computed, inject, isSignal, signal } from '@angular/core';
import { STATEFUL_VIEW_DEFAULTS } from '../config/defaults';
import type { Extensions } from '../config/extensions';
import { assertKeys } from '../support/errors';
import { mergeDefined, sameFields } from '../support/values';

/** A signal or a function is read again when it may have changed. */
export type Text = string | (() => string);

/** A function is the way to show something of the error itself. Its result is shown as text. */
export type ErrorText = string | ((error: unknown) => string);

type Texts = Partial<Record<string, ErrorText>>;

/** Gives the application's text for the first of the keys that has one. */
export type TextFor = (keys: (string | undefined)[], error?: unknown) => string | undefined;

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

/** A signal of what a built-in view shows, which follows the application's texts. */
export function worded<T extends object>(compose: (textFor: TextFor) => T): Signal<T> {
  const { viewText, sharedText }: Extensions = inject(STATEFUL_VIEW_DEFAULTS).extensions ?? {};
  const layers = [viewText ?? {}, sharedText ?? {}] as Texts[];
  const textFor: TextFor = (keys, error) => {
    const given = layers.flatMap((texts) => keys.map((key) => texts[`${key}`]));
    const text = given.find((one) => one !== undefined);
    return typeof text === 'function' ? text(error) : text;
  };
  const revision = signal(0);
  const shown = computed(() => {
    revision();
    return compose(textFor);
  });

  // A plain function, as around a translation service, does not tell when its result changes.
  const isPlainFunction = (text: unknown): boolean => typeof text === 'function' && !isSignal(text);
  if (layers.flatMap(Object.values).some(isPlainFunction)) {
    afterEveryRender(() => {
      if (!sameFields(compose(textFor), shown())) revision.update((count) => count + 1);
    });
  }
  return shown;
}
