import { HttpClient, provideHttpClient, withInterceptors } from '@angular/common/http';
import { Component, inject } from '@angular/core';
import { RouterLink } from '@angular/router';
import { StatefulView, stateful } from 'ngx-stateful-view';
import {
  AppShell,
  Feed,
  Pages,
  Similar,
  WineBrowser,
  WineDetail,
  WineFields,
  WineGrid,
  orNone,
  shown,
  tellErrors,
} from './manual';
import { providers } from './setup';
import { start } from './start';
import { Wine, WineApi } from './wine';

/** One request that has a view, and one that has not been ported. */
@Component({
  imports: [StatefulView],
  template: `
    <h1>Cellar</h1>
    <button (click)="wines.reload()">Refresh</button>
    <button (click)="askWithoutView()">Grapes</button>
    <p *statefulView="wines as list">{{ list.length }} wines</p>
  `,
})
class Cellar {
  readonly #api = inject(WineApi);
  readonly wines = stateful(
    orNone(inject(HttpClient).get<Wine[]>('/api/wines', { context: shown() })),
  );

  askWithoutView(): void {
    this.#api.grapes().subscribe({ error: () => undefined });
  }
}

@Component({ template: '<h1>Sign in</h1>' })
class Login {}

/** The router can restore only the history that it has made itself. */
@Component({ imports: [RouterLink], template: '<a routerLink="/login">On</a>' })
class Linked {}

const resolve = { wine: () => inject(HttpClient).get('/api/wines/1', { context: shown() }) };

start(
  [
    { path: 'cellar', component: Cellar },
    { path: 'login', component: Login },
    { path: 'feed', component: Feed },
    { path: 'browser', component: WineBrowser },
    { path: 'detail/:id', component: WineDetail },
    { path: 'pages', component: Pages },
    { path: 'similar', component: Similar },
    { path: 'fields/:id', component: WineFields },
    { path: 'grid', component: WineGrid },
    { path: 'lazy', loadComponent: () => import('./reads.lazy').then(({ Arrived }) => Arrived) },
    { path: 'resolved', component: Feed, resolve },
    { path: 'linked', component: Linked, resolve },
  ],
  // The other recipes' requests are not marked as shown, so only these tests have the interceptor.
  [providers, provideHttpClient(withInterceptors(location.search ? [tellErrors] : []))],
  AppShell,
);
