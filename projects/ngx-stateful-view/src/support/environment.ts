import { Injector, PLATFORM_ID } from '@angular/core';

export function isServer(injector: Injector): boolean {
  return injector.get(PLATFORM_ID) === 'server';
}
