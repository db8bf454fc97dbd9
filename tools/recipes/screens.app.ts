// The providers are in a lazy route, so the shell's own view has none.
import { Component } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { StatefulView } from 'ngx-stateful-view';
import { start } from './start';

@Component({
  selector: 'app-root',
  imports: [RouterOutlet, StatefulView],
  template: `
    <header *statefulView="down; error: 'The shell is down.'"></header>
    <main><router-outlet /></main>
  `,
})
class Shell {
  readonly down = (): Promise<never> => Promise.reject({ status: 503 });
}

start([{ path: '', loadChildren: () => import('./lazy-routes') }], [], Shell);
