// Starts the page that the address names, with the providers that `ng add` has written.
import { ApplicationConfig, Type } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { ROUTES } from '@angular/router';
import { appConfig } from './app/app.config';

interface Kit {
  readonly Page: Type<unknown>;
  readonly providers?: ApplicationConfig['providers'];
}

const ANY_ADDRESS = { provide: ROUTES, multi: true, useValue: [{ path: '**', children: [] }] };
const KITS: Record<string, () => Promise<Kit>> = {
  material: () => import('./material'),
  tailwind: () => import('./tailwind'),
  bootstrap: () => import('./bootstrap'),
  primeng: () => import('./primeng'),
  ionic: () => import('./ionic'),
  shadow: () => import('./shadow'),
};

void KITS[location.pathname.slice(1)]().then(({ Page, providers = [] }) =>
  bootstrapApplication(Page, { providers: [...appConfig.providers, ANY_ADDRESS, ...providers] }),
);
