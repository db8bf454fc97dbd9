import { Injector, inject } from '@angular/core';
import { CLASSIFY, StatefulViewFeature, provideLayer } from '../../core/config/features';
import { ERROR_KINDS, ErrorKind } from '../../core/config/options';
import { assertFunction, assertKeys, describe, misuse } from '../../core/support/errors';
import { attempt } from '../../core/support/user-code';

export interface ErrorKindOptions {
  /** Returns the kind, `null` for none, or `undefined` to go by the HTTP status. */
  classify?(error: unknown): ErrorKind | null | undefined;
}

/** Sorts the application's own errors into kinds. Those with an HTTP status have one anyway. */
export function withErrorKinds(options: ErrorKindOptions = {}): StatefulViewFeature {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    assertKeys('withErrorKinds', options, ['classify']);
    assertFunction('classify', options.classify);
  }
  const ownKind = (error: unknown): ErrorKind | null | undefined => {
    const kind = options.classify?.(error);
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && kind && !ERROR_KINDS.includes(kind)) {
      throw misuse(`classify returned ${describe(kind)}. Known kinds: ${ERROR_KINDS.join(', ')}.`);
    }
    return kind;
  };

  const ɵproviders = provideLayer(CLASSIFY, (inherited) => {
    const injector = inject(Injector);
    return (error) => {
      const kind = attempt(injector, () => ownKind(error));
      return kind === undefined ? inherited?.(error) : kind;
    };
  });
  return { ɵproviders };
}
