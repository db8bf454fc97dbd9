import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { StatefulView } from 'ngx-stateful-view';
import { Observable, Subscriber } from 'rxjs';
import { stockSetup } from '../pages/stock-setup';

const rows = signal<number[]>([]);
const requests = new Set<Subscriber<string>>();

@Component({
  selector: 'app-root',
  imports: [StatefulView],
  template: `
    @for (row of rows(); track row) {
      <div>
        <p *statefulView="request$ as value; loading: null; animated: false">{{ value }}</p>
      </div>
    }
  `,
  // Each view has to shrink into its box.
  styles: ':host { display: block } div { height: 60px; overflow: hidden }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  protected readonly rows = rows;
  protected readonly request$ = new Observable<string>((request) => {
    requests.add(request);
    return () => requests.delete(request);
  });
}

async function start(): Promise<void> {
  const app = await bootstrapApplication(App, { providers: stockSetup() });
  document.querySelector('app-root')?.removeAttribute('hidden');

  /** Waits until the page has that many such elements, and the browser has drawn it. */
  async function expectAfter(
    act: () => void,
    selector: string,
    count: () => number,
  ): Promise<void> {
    act();
    await app.whenStable();
    await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
    const found = document.querySelectorAll(selector).length;
    if (found !== count()) throw new Error(`The page has ${found} of ${selector}.`);
  }

  const all = (): number => rows().length;
  const failAll = (): void => [...requests].forEach((request) => request.error({ status: 503 }));
  const retry = (): void => {
    document.querySelector<HTMLElement>('[data-stateful-outage] button')?.click();
    [...requests].forEach((request) => request.next('up'));
  };
  const steps = {
    mount: (count: number) =>
      expectAfter(() => rows.set([...Array(count).keys()]), 'app-root > div', all),
    fail: () => expectAfter(failAll, '[data-quiet]', all),
    retry: () => expectAfter(retry, 'app-root > div > p', all),
    destroy: () => expectAfter(() => rows.set([]), 'app-root > div', all),
  };
  Object.assign(window, { steps });
}

void start();
