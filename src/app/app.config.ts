import { provideHttpClient, withFetch, withInterceptors } from '@angular/common/http';
import {
  ApplicationConfig,
  InjectionToken,
  provideBrowserGlobalErrorListeners,
} from '@angular/core';
import { provideClientHydration, withIncrementalHydration } from '@angular/platform-browser';
import { provideRouter, withRouterConfig } from '@angular/router';
import { provideStore } from '@ngrx/store';
import { QueryClient, provideTanStackQuery } from '@tanstack/angular-query-experimental';
import { provideStatefulView, withDefaultViews, withFade, withScope } from 'ngx-stateful-view';
import { withAccessibility } from 'ngx-stateful-view/a11y';
import { routes } from './app.routes';
import { askForNextReply } from './shell/next-reply';
import { provideStrayClickGuard } from './shell/stray-clicks';
import { wineFeature } from './sources/wine-store';

/** From a factory, so that each server request has a cache of its own. */
const QUERY_CLIENT = new InjectionToken('QUERY_CLIENT', { factory: () => new QueryClient() });

export const appConfig: ApplicationConfig = {
  providers: [
    // As `ng add` writes it.
    provideStatefulView(
      { loading: { after: 200 } },
      withDefaultViews(),
      withFade(),
      withScope(),
      withAccessibility(),
    ),
    provideBrowserGlobalErrorListeners(),
    provideClientHydration(withIncrementalHydration()),
    provideHttpClient(withFetch(), withInterceptors([askForNextReply])),
    // The address says who the guest is, so each link keeps its query.
    provideRouter(routes, withRouterConfig({ defaultQueryParamsHandling: 'merge' })),
    provideStore({ [wineFeature.name]: wineFeature.reducer }),
    provideStrayClickGuard(),
    provideTanStackQuery(QUERY_CLIENT),
  ],
};
