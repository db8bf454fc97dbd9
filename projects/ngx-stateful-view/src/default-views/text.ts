import { inject } from '@angular/core';
import { STATEFUL_VIEW_DEFAULTS } from '../config/defaults';

/** The words of the built-in views. A function is called in the template, so a signal works. */
export interface DefaultViewText {
  loading?: string | (() => string);
  empty?: string | (() => string);
  /** A function is the way to show something of the error itself. Its result is shown as text. */
  error?: string | ((error: unknown) => string);
  retry?: string | (() => string);
}

export const ENGLISH: Required<DefaultViewText> = {
  loading: 'Loading…',
  empty: 'Nothing here yet.',
  error: 'Something went wrong.',
  retry: 'Retry',
};

export function injectText(key: keyof DefaultViewText): (error?: unknown) => string {
  const given: DefaultViewText | undefined = inject(STATEFUL_VIEW_DEFAULTS).extensions?.viewText;
  const text = given?.[key] ?? ENGLISH[key];
  return typeof text === 'function' ? text : () => text;
}
