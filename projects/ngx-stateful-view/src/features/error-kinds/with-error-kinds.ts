import { Injector, inject } from '@angular/core';
import type { Extensions, StatefulViewFeature } from '../../core/config/features';
import type { ErrorKind } from '../../core/config/options';
import { assertFunction, assertKeys, describe, misuse } from '../../core/support/errors';
import { attempt } from '../../core/support/user-code';
import { ErrorText, addTexts } from '../views/text';
import { classifyByStatus } from './classify';

/** What the built-in error view says for each kind. */
export type ErrorKindText = Partial<Record<ErrorKind, ErrorText>>;

export interface ErrorKindOptions {
  /** Returns the kind, `null` for none, or `undefined` to go by the HTTP status. */
  classify?(error: unknown): ErrorKind | null | undefined;
  /** A function runs in an injection context. */
  text?: ErrorKindText | (() => ErrorKindText);
}

const LOOKS: NonNullable<Extensions['kinds']> = {
  offline: [
    'No connection. Check your network.',
    'M2 9a15 15 0 0 1 4-2.6M10.5 5a15 15 0 0 1 11.5 4M5.5 12.5a10 10 0 0 1 4.5-2.3M15.5 10.7a10 10 0 0 1 3 1.8M9 16a4.5 4.5 0 0 1 6 0M12 19.5v.1M3 3l18 18',
  ],
  temporary: [
    'The server is having trouble. Try again in a moment.',
    'M12 2a10 10 0 0 0 0 20a10 10 0 0 0 0-20M12 7v5l3 3',
  ],
  forbidden: ['You do not have access to this.', 'M5 10h14v11H5zM8 10V7a4 4 0 0 1 8 0v3M12 14v3'],
  notFound: [
    'This could not be found.',
    'M10 3a7 7 0 0 0 0 14a7 7 0 0 0 0-14M15 15l6 6M8 8l4 4M12 8l-4 4',
  ],
};

/**
 * Sorts failures into kinds, by default by their HTTP status. A `forbidden` or `notFound` one drops
 * the content, and the built-in error view has a text for each kind.
 */
export function withErrorKinds(options: ErrorKindOptions = {}): StatefulViewFeature {
  const { classify, text = {} } = options;
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    assertKeys('withErrorKinds', options, ['classify', 'text']);
    assertFunction('classify', classify);
  }
  const ownKind = (error: unknown): ErrorKind | null | undefined => {
    const kind = classify?.(error);
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && kind && !Object.hasOwn(LOOKS, kind)) {
      throw misuse(
        `classify returned ${describe(kind)}. Known kinds: ${Object.keys(LOOKS).join(', ')}.`,
      );
    }
    return kind;
  };

  return {
    ɵextend(inherited) {
      const injector = inject(Injector);
      const otherwise = inherited.classify ?? classifyByStatus;
      return {
        kinds: LOOKS,
        viewText: addTexts(inherited, text, 'text', Object.keys(LOOKS)),
        classify(error) {
          const kind = attempt(injector, () => ownKind(error));
          return kind === undefined ? otherwise(error) : kind || undefined;
        },
      };
    },
  };
}
