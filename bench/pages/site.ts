import { HttpClient, provideHttpClient, withFetch } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, Provider, Type, inject } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  ActivatedRoute,
  Route,
  RouterLink,
  RouterOutlet,
  provideRouter,
  withHashLocation,
} from '@angular/router';
import { Observable, map } from 'rxjs';

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterOutlet],
  template: `
    <header>Cellars: <a routerLink="/1">One</a>, <a routerLink="/2">Two</a></header>
    <main><router-outlet /></main>
    <footer>The footer</footer>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Site {}

/** For each id in the address, the request for its rows. */
export function requests(): Observable<Observable<string[]>> {
  const http = inject(HttpClient);
  return inject(ActivatedRoute).params.pipe(map(({ id }) => http.get<string[]>(`/rows/${id}`)));
}

export function start(page: Type<unknown>, providers: Provider[] = []): void {
  bootstrap({ path: ':id', component: page }, providers);
}

/** The same site, whose page is a lazy route. */
export function startLazily(page: Route['loadComponent'], providers: Provider[] = []): void {
  bootstrap({ path: ':id', loadComponent: page }, providers);
}

/** The same site, whose lazy routes bring their own providers. */
export function startWithChildren(routes: Route['loadChildren']): void {
  bootstrap({ path: ':id', loadChildren: routes }, []);
}

function bootstrap(route: Route, providers: Provider[]): void {
  void bootstrapApplication(Site, {
    providers: [
      provideHttpClient(withFetch()),
      provideRouter([route], withHashLocation()),
      providers,
    ],
  });
}
