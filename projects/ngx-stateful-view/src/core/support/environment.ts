import { Injector, PLATFORM_ID } from '@angular/core';

/** Callers test `ngServerMode` first, which lets a browser build drop their server code. */
export function isServer(injector: Injector): boolean {
  return injector.get(PLATFORM_ID) === 'server';
}

export function isOffline(): boolean {
  return globalThis.navigator?.onLine === false;
}
