import { Injector, inject } from '@angular/core';
import type { StatefulViewFeature } from '../../core/config/extensions';
import type { ErrorKind } from '../../core/config/options';
import { assertFunction, assertKeys, describe, misuse } from '../../core/support/errors';
import { attempt } from '../../core/support/user-code';
import { ErrorText, addTexts } from '../../core/text/text';
import { classifyByStatus, isRefusal } from '../../core/failure/classify';
import { KIND_ICONS } from '../views/kind-icons';

/** What the built-in error view says for each kind. */
export type ErrorKindText = Partial<Record<ErrorKind, ErrorText>>;

export interface ErrorKindOptions {
  /** Returns the kind, `null` for none, or `undefined` to go by the HTTP status. */
  classify?(error: unknown): ErrorKind | null | undefined;
  /** A function runs in an injection context. */
  text?: ErrorKindText | (() => ErrorKindText);
}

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
    if (
      (typeof ngDevMode === 'undefined' || ngDevMode) &&
      kind &&
      !Object.hasOwn(KIND_ICONS, kind)
    ) {
      throw misuse(
        `classify returned ${describe(kind)}. Known kinds: ${Object.keys(KIND_ICONS).join(', ')}.`,
      );
    }
    return kind;
  };

  return {
    ɵextend(inherited) {
      const injector = inject(Injector);
      const otherwise = inherited.errorKinds?.classify ?? classifyByStatus;
      return {
        kindIcons: KIND_ICONS,
        viewText: addTexts(inherited.viewText, text, 'text', Object.keys(KIND_ICONS)),
        errorKinds: {
          dropsContent: isRefusal,
          classify(error) {
            const kind = attempt(injector, () => ownKind(error));
            return kind === undefined
              ? attempt(injector, () => otherwise(error))
              : kind || undefined;
          },
        },
      };
    },
  };
}
