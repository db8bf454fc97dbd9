import { provideHttpClient, withFetch, withInterceptors } from '@angular/common/http';
import {
  ApplicationConfig,
  InjectionToken,
  provideBrowserGlobalErrorListeners,
} from '@angular/core';
import { provideClientHydration, withIncrementalHydration } from '@angular/platform-browser';
import { provideRouter } from '@angular/router';
import { provideStore } from '@ngrx/store';
import { QueryClient, provideTanStackQuery } from '@tanstack/angular-query-experimental';
import {
  provideStatefulView,
  withActions,
  withDefaultViews,
  withErrorKinds,
  withFade,
  withRefreshViews,
  withScope,
} from 'ngx-stateful-view';
import { withAccessibility } from 'ngx-stateful-view/a11y';
import { routes } from './app.routes';
import { askForNextReply } from './shell/next-reply';
import { provideStrayClickGuard } from './shell/stray-clicks';
import { wineFeature } from './sources/wine-store';

/** From a factory, so that each server request has a cache of its own. */
const QUERY_CLIENT = new InjectionToken('QUERY_CLIENT', { factory: () => new QueryClient() });

export const appConfig: ApplicationConfig = {
  providers: [
    // As `ng add` writes it, plus where this API puts its reason for a refusal.
    provideStatefulView(
      { loading: { after: 200 }, steady: true },
      withDefaultViews(),
      withRefreshViews(),
      withErrorKinds(),
      withFade(),
      withScope(),
      withActions({ reason: (error) => error.error?.detail }),
      withAccessibility({ fromView: true }),
    ),
    provideBrowserGlobalErrorListeners(),
    provideClientHydration(withIncrementalHydration()),
    provideHttpClient(withFetch(), withInterceptors([askForNextReply])),
    provideRouter(routes),
    provideStore({ [wineFeature.name]: wineFeature.reducer }),
    provideStrayClickGuard(),
    provideTanStackQuery(QUERY_CLIENT),
  ],
};
