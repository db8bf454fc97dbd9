import type { StatefulViewFeature } from '../../core/config/extensions';
import { assertFunction, assertKeys } from '../../core/support/errors';
import { mergeDefined } from '../../core/support/values';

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

export interface ActionsOptions<E = unknown> {
  /** The server's own words for a failure: a string, or a list of them. They are shown as text. */
  reason?(error: E): unknown;
  /** Whether the application deals with this failure elsewhere, so that no notice shows. */
  ignore?(error: E): unknown;
  /** Gets the words of each failure once, in place of the built-in notice. A line ends in `\n`. */
  notify?(text: string, error: E): void;
}

/**
 * Settles how all actions tell their failures, and switches on the causes in their notices, the
 * page's notice, and the checks of a `Response` and a double click. A function runs in an injection
 * context.
 */
export function withActions<E = WriteError>(
  options: ActionsOptions<E> | (() => ActionsOptions<E>) = {},
): StatefulViewFeature {
  return {
    ɵextend(inherited) {
      const own = typeof options === 'function' ? options() : options;
      if (typeof ngDevMode === 'undefined' || ngDevMode) {
        assertKeys('withActions', own, ['reason', 'ignore', 'notify']);
        for (const [name, value] of Object.entries(own)) assertFunction(name, value);
      }
      return { actions: mergeDefined(inherited.actions ?? {}, own) };
    },
  };
}
