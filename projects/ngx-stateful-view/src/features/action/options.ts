import { InjectionToken, Injector } from '@angular/core';

export interface ActionOptions<A extends unknown[] = unknown[], E = unknown, T = unknown> {
  /** Runs with different keys go side by side, as for the rows of a table. */
  key?: (...args: A) => unknown;
  /**
   * The words of a failure: a string, a signal, or a function of the error. `null` says that the
   * application shows the failure itself. A function may return that, or `undefined` for the default.
   */
  message?: string | null | ((error: E) => string | null | undefined);
  /**
   * Called as the write ends with a value, unless the visitor has left. The action stays busy until
   * a promise that it returns has settled, as that of a navigation.
   */
  onSuccess?: (value: T, ...args: A) => unknown;
  /** Called as the write fails, unless the visitor has left. The notice shows too. */
  onError?: (error: E, ...args: A) => unknown;
  /** Names the record in the line of a failure. It is read as the run starts. */
  label?: (...args: A) => string | number | null | undefined;
  /** The record that the form shows. The default is the path of the component's route. */
  owner?: () => unknown;
  /**
   * What becomes of a run during another: it is dropped in silence, waits for its turn, or waits
   * until a newer one replaces it. By default it is dropped, and told unless it is a repeat.
   */
  overlap?: 'ignore' | 'queue' | 'latest';
  /** Needed outside an injection context. */
  injector?: Injector;
}

export interface ActionsOptions<E = unknown> {
  /** Finds the server's words, where the default does not: a string or a list, shown as text. */
  reason?(error: E): unknown;
  /** Whether the application deals with this failure elsewhere, so that no notice shows. */
  ignore?(error: E): unknown;
  /** Gets the words of each failure once, in place of the built-in notice. Lines are separated by `\n`. */
  notify?(text: string, error: E): void;
}

export const ACTIONS_OPTIONS = /* @__PURE__ */ new InjectionToken<ActionsOptions>('');
