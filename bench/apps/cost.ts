// Many of one thing, under the stock setup.
import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { MatProgressSpinner } from '@angular/material/progress-spinner';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  Result,
  StatefulOverlay,
  StatefulView,
  StatefulViewScope,
  skeleton,
} from 'ngx-stateful-view';
import { NEVER, Observable, concat, of } from 'rxjs';
import { stockSetup } from '../pages/stock-setup';

const kind = signal('');
const renders = signal(0);
const rows = signal<number[]>([]);

@Component({
  selector: 'app-root',
  imports: [MatProgressSpinner, StatefulOverlay, StatefulView],
  template: `
    <output>{{ renders() }}</output>
    <form id="form" [statefulOverlay]="false">
      <label><input type="checkbox" /> Label</label>
    </form>
    @for (row of rows(); track row) {
      <div>
        @switch (kind()) {
          @case ('spinners') {
            <p *statefulView="never$; loading: { after: 0 }; animated: false"></p>
          }
          @case ('errors') {
            <p *statefulView="failed$; onError: ignore"></p>
          }
          @case ('templates') {
            <p *statefulView="never$; loading: { view: wait, after: 0 }; animated: false"></p>
          }
          @case ('bars') {
            <p *statefulView="refreshing$">Rows</p>
          }
          @case ('notices') {
            <p *statefulView="outdated$; onError: ignore">Rows</p>
          }
          @case ('skeletons') {
            <p *statefulView="never$ as text; loading: bones">{{ text }}</p>
          }
          @case ('busy buttons') {
            <button type="button" form="form" [statefulOverlay]="true">Save</button>
          }
          @case ('idle buttons') {
            <button type="button" form="form" [statefulOverlay]="false">Save</button>
          }
          @case ('counts') {
            <p *statefulView="never$; loading: null"></p>
            {{ scope.loading() }}
          }
          @case ('mat-spinner') {
            <mat-spinner diameter="36" />
          }
        }
      </div>
    }
    <ng-template #wait><p>Loading…</p></ng-template>
  `,
  styles: `
    :host {
      display: block;
      --stateful-view-min-height: 4rem;
      --stateful-view-padding: 0;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  protected readonly kind = kind;
  protected readonly rows = rows;
  protected readonly renders = renders;
  protected readonly scope = inject(StatefulViewScope);
  protected readonly never$: Observable<string> = NEVER;
  protected readonly failed$ = of(Result.error('down'));
  protected readonly refreshing$ = concat(of('a', Result.loading()), NEVER);
  protected readonly outdated$ = of('a', Result.error('down'));
  protected readonly bones = skeleton('A line of some length');
  protected readonly ignore = (): void => undefined;
}

const drawn = (): Promise<unknown> =>
  new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

async function start(): Promise<void> {
  const app = await bootstrapApplication(App, { providers: stockSetup() });
  document.querySelector('app-root')?.removeAttribute('hidden');
  const calls = { measurements: 0, ticks: 0 };
  const { getBoundingClientRect } = Element.prototype;
  const tick = app.tick.bind(app);

  const steps = {
    async show(name: string, count: number): Promise<void> {
      kind.set(name);
      rows.set([...Array(count).keys()]);
      await app.whenStable();
      await drawn();
      // A floating view is placed after the first frame.
      if (name === 'notices') await drawn().then(drawn);
    },
    countCalls(): void {
      Object.assign(calls, { measurements: 0, ticks: 0 });
      app.tick = () => (calls.ticks++, tick());
      Element.prototype.getBoundingClientRect = function () {
        calls.measurements++;
        return getBoundingClientRect.call(this);
      };
    },
    async render(): Promise<void> {
      renders.update((count) => count + 1);
      await app.whenStable();
      // A floating view is measured in the frame after a render.
      await drawn();
      await drawn();
    },
    async click(): Promise<void> {
      document.querySelector('label')?.click();
      await drawn();
    },
  };
  Object.assign(window, { steps, calls });
}

void start();
