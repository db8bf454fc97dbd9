import { inject } from '@angular/core';
import { STATEFUL_VIEW_DEFAULTS } from '../../core/config/defaults';
import type { Extensions } from '../../core/config/features';
import { assertKeys } from '../../core/support/errors';
import { mergeDefined } from '../../core/support/values';

/** A function is called in the template, so a signal works. */
export type Text = string | (() => string);

/** A function is the way to show something of the error itself. Its result is shown as text. */
export type ErrorText = string | ((error: unknown) => string);

/** Lays a feature's texts over the inherited ones. A function runs in the injection context. */
export function addTexts<T extends object>(
  inherited: Extensions,
  texts: T | (() => T),
  feature: string,
  known: readonly string[],
): object {
  const own = typeof texts === 'function' ? texts() : texts;
  if (typeof ngDevMode === 'undefined' || ngDevMode) assertKeys(feature, own, known);
  return mergeDefined(inherited.viewText ?? {}, own);
}

/** Returns a function that gives the application's text for a key, if it has given one. */
export function injectTexts(): (key: string | undefined, error?: unknown) => string | undefined {
  const texts = inject(STATEFUL_VIEW_DEFAULTS).extensions?.viewText;
  return (key, error) => {
    const text = (texts as Record<string, ErrorText | undefined> | undefined)?.[`${key}`];
    return typeof text === 'function' ? text(error) : text;
  };
}
