import { Injector, NgZone, PLATFORM_ID } from '@angular/core';

export function isServer(injector: Injector): boolean {
  return injector.get(PLATFORM_ID) === 'server';
}

/** Starts a timer that does not keep a zone.js application unstable, and returns its cancel. */
export function startTimer(injector: Injector, ms: number, elapsed: () => void): () => void {
  const id = injector.get(NgZone).runOutsideAngular(() => setTimeout(elapsed, ms));
  return () => clearTimeout(id);
}
