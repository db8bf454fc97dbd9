// A table whose deletes fail, with as many rows as the address says, under the stock setup.
import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { StatefulOverlay, action } from 'ngx-stateful-view';
import { Subject } from 'rxjs';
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
  readonly ids = [...Array(Number(location.search.slice(1))).keys()];
  readonly renders = signal(0);
  readonly replies: Subject<void>[] = [];
  readonly remove = action((_id: number) => this.replies[this.replies.push(new Subject()) - 1], {
    key: (id) => id,
    label: (id) => `Wine ${id}`,
  });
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
    send: () => (ids.forEach((id) => remove.run(id)), drawn()),
    fail: () => (replies.splice(0).forEach((reply) => reply.error({ status: 400 })), drawn()),
    render: () => (renders.update((count) => count + 1), drawn()),
  };
  Object.assign(window, { steps });
}

void start();
