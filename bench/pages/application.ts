// What a real application pays: the stock setup, a tracked load, an overlay and an action.
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { StatefulOverlay, StatefulView, action, trackedLoad } from 'ngx-stateful-view';
import { requests, start } from './site';
import { stockSetup } from './stock-setup';

@Component({
  selector: 'app-page',
  imports: [StatefulOverlay, StatefulView],
  template: `
    <ul *statefulView="load">
      @for (row of rows; track $index) {
        <li>{{ row }}</li>
      }
    </ul>
    <button [statefulOverlay]="save" (click)="save.run()">Save</button>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Page {
  protected rows: string[] = [];
  protected readonly load = trackedLoad({ value: () => this.rows });
  protected readonly save = action(() => fetch('/save', { method: 'POST' }), {
    message: 'Could not save.',
  });

  constructor() {
    requests().subscribe((request) =>
      request.pipe(this.load.track()).subscribe((rows) => (this.rows = rows)),
    );
  }
}

start(Page, stockSetup());
