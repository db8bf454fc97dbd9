import { StatefulViewFeature, provideLayer } from '../../core/config/features';
import { assertFunction, assertKeys } from '../../core/support/errors';
import { mergeDefined } from '../../core/support/values';
import { ACTIONS_OPTIONS, ActionsOptions } from './options';

/** What is commonly read of a failed write's error, as of an `HttpErrorResponse`. Any may be missing. */
interface WriteError {
  readonly status?: number;
  readonly message?: string;
  /** The body of the response. */
  readonly error?: {
    readonly [field: string]: unknown;
    readonly detail?: unknown;
    readonly title?: unknown;
    readonly message?: unknown;
    readonly error?: unknown;
    readonly errors?: unknown;
  } | null;
}

/** Settles how all actions tell their failures. A function runs in an injection context. */
export function withActions<E = WriteError>(
  options: ActionsOptions<E> | (() => ActionsOptions<E>) = {},
): StatefulViewFeature {
  const ɵproviders = provideLayer(ACTIONS_OPTIONS, (inherited) => {
    const own = typeof options === 'function' ? options() : options;
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      assertKeys('withActions', own, ['reason', 'ignore', 'notify']);
      for (const [name, value] of Object.entries(own)) assertFunction(name, value);
    }
    return mergeDefined<ActionsOptions>(inherited ?? {}, own);
  });
  return { ɵproviders };
}
