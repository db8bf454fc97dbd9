import { ApplicationConfig, Component, Type } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  RouterOutlet,
  Routes,
  provideRouter,
  withHashLocation,
  withInMemoryScrolling,
} from '@angular/router';
import { WineList } from './wine';

@Component({
  selector: 'app-root',
  imports: [RouterOutlet],
  template: '<main><router-outlet /></main>',
})
class Shell {}

/** Starts an application whose addresses are `/#/path`. Any other path leads to an empty page. */
export function start(
  routes: Routes,
  providers: ApplicationConfig['providers'],
  shell: Type<unknown> = Shell,
): void {
  const router = provideRouter(
    [...routes, { path: '**', component: WineList }],
    withHashLocation(),
    withInMemoryScrolling({ scrollPositionRestoration: 'enabled' }),
  );
  void bootstrapApplication(shell, { providers: [providers, router] });
}
