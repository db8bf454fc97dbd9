import { provideHttpClient, withFetch, withInterceptors } from '@angular/common/http';
import {
  ApplicationConfig,
  InjectionToken,
  provideBrowserGlobalErrorListeners,
} from '@angular/core';
import { provideClientHydration, withIncrementalHydration } from '@angular/platform-browser';
import { provideAnimationsAsync } from '@angular/platform-browser/animations/async';
import { provideRouter } from '@angular/router';
import { provideStore } from '@ngrx/store';
import { QueryClient, provideTanStackQuery } from '@tanstack/angular-query-experimental';
import {
  provideStatefulView,
  withDefaultViews,
  withErrorKinds,
  withRefreshViews,
  withScope,
} from 'ngx-stateful-view';
import { withAccessibility } from 'ngx-stateful-view/a11y';
import { withAngularAnimations } from 'ngx-stateful-view/animations';
import { withDevtools } from 'ngx-stateful-view/devtools';
import { routes } from './app.routes';
import { askForNextReply } from './shell/next-reply';
import { wineFeature } from './sources/wine-store';

/** From a factory, so that each server request has a cache of its own. */
const QUERY_CLIENT = new InjectionToken('QUERY_CLIENT', { factory: () => new QueryClient() });

export const appConfig: ApplicationConfig = {
  providers: [
    provideStatefulView(
      { loading: { after: 200 }, steady: true },
      withDefaultViews(),
      withRefreshViews(),
      withErrorKinds(),
      withAngularAnimations(),
      withScope(),
      withAccessibility({ fromView: true }),
      withDevtools(),
    ),
    provideAnimationsAsync(),
    provideBrowserGlobalErrorListeners(),
    provideClientHydration(withIncrementalHydration()),
    provideHttpClient(withFetch(), withInterceptors([askForNextReply])),
    provideRouter(routes),
    provideStore({ [wineFeature.name]: wineFeature.reducer }),
    provideTanStackQuery(QUERY_CLIENT),
  ],
};
