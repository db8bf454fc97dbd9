import { ErrorHandler, InjectionToken, Injector, NgZone, untracked } from '@angular/core';

/** Never throws. What a handler rethrows is thrown in a task of its own, where it breaks no view. */
export function reportError(injector: Injector, error: unknown): void {
  try {
    injector.get(ErrorHandler).handleError(error);
  } catch (rethrown) {
    injector.get(NgZone).runOutsideAngular(() =>
      setTimeout(() => {
        throw rethrown;
      }),
    );
  }
}

/** Runs the application's code so that neither its exceptions nor its signal reads reach us. */
export function attempt<T>(injector: Injector, code: () => T): T | undefined {
  try {
    return untracked(code);
  } catch (error) {
    reportError(injector, error);
    return undefined;
  }
}

/** The functions that have thrown. Many views and announcements may read the same one. */
const REPORTED = /* @__PURE__ */ new InjectionToken('', { factory: () => new WeakSet<object>() });

type Read = <T>(given: T | ((error: unknown) => T), error?: unknown) => T | undefined;

/**
 * Returns what reads a value or a function of the application's, and follows its signals. A function
 * that throws gives nothing, and is reported once.
 */
export function readerFor(injector: Injector): Read {
  return (given, error) => {
    if (typeof given !== 'function') return given;
    try {
      return (given as (error: unknown) => never)(error);
    } catch (thrown) {
      const reported = injector.get(REPORTED);
      if (!reported.has(given)) untracked(() => reportError(injector, thrown));
      reported.add(given);
      return undefined;
    }
  };
}
