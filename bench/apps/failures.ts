// A table of 500 rows, some of whose deletes fail, under the stock setup.
import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { StatefulOverlay, action } from 'ngx-stateful-view';
import { Subject, switchMap, throwError } from 'rxjs';
import { stockSetup } from '../pages/stock-setup';

@Component({
  selector: 'app-root',
  imports: [StatefulOverlay],
  template: `
    <h1>{{ renders() }}</h1>
    <table>
      <tbody>
        @for (id of ids; track id) {
          <tr>
            <td>Wine {{ id }}</td>
            <td><button [statefulOverlay]="remove" [statefulOverlayKey]="id">Delete</button></td>
          </tr>
        }
      </tbody>
    </table>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  readonly ids = [...Array(500).keys()];
  readonly renders = signal(0);
  readonly replies = new Subject<void>();
  readonly remove = action(
    (_id: number) => this.replies.pipe(switchMap(() => throwError(() => ({ status: 400 })))),
    { key: (id) => id },
  );
}

async function start(): Promise<void> {
  const app = await bootstrapApplication(App, { providers: stockSetup() });
  const { ids, renders, replies, remove }: App = app.components[0].instance;
  document.querySelector('app-root')?.removeAttribute('hidden');
  const drawn = async (): Promise<void> => {
    await app.whenStable();
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  };
  const steps = {
    send: (count: number) => (ids.slice(0, count).forEach((id) => remove.run(id)), drawn()),
    fail: () => (replies.next(), drawn()),
    render: () => (renders.update((count) => count + 1), drawn()),
  };
  Object.assign(window, { steps });
}

void start();
