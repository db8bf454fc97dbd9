import { ErrorHandler, Injector, NgZone, untracked } from '@angular/core';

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
