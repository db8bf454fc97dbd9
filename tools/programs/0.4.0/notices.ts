import { Component, inject } from '@angular/core';
import { StatefulView, StatefulViewScope, stateful } from 'ngx-stateful-view';
import { Api, visitor } from '../../runner/kit';
import { providers } from './setup';

@Component({
  selector: 'app-root',
  imports: [StatefulView],
  template: `
    <button id="refresh" (click)="rows.reload()">Refresh</button>
    <p id="count" style="height: 100px" *statefulView="rows as text">Count {{ text }}</p>
    <p id="rows" style="height: 200px" *statefulView="rows as text">Rows {{ text }}</p>
    <footer id="end">End</footer>
  `,
})
export class FailedRefresh {
  static providers = providers;
  readonly api = new Api();
  readonly rows = stateful(this.api.get());
  readonly refreshAndFail = (): Promise<void> =>
    visitor.click('#refresh').then(() => this.api.fail({ status: 500 }));
  readonly steps = {
    reply: () => this.api.reply('a'),
    'one notice for two views': this.refreshAndFail,
    retry: () => visitor.click('[data-stateful-notice] button'),
    'reply again': () => this.api.reply('b'),
    'fail again': this.refreshAndFail,
    close: () => visitor.click('[data-stateful-notice] [aria-label=Dismiss]'),
  };
}

@Component({
  selector: 'app-root',
  imports: [StatefulView],
  template: `
    <button id="refresh" (click)="scope.reload()">Refresh</button>
    <p id="wines" style="height: 200px" *statefulView="wines as text">{{ text }}</p>
    <p id="orders" style="height: 200px" *statefulView="orders as text">{{ text }}</p>
  `,
})
export class Outage {
  static providers = providers;
  readonly api = new Api();
  readonly scope = inject(StatefulViewScope);
  readonly wines = this.api.get('wines');
  readonly orders = this.api.get('orders');
  readonly steps = {
    fail: () => this.api.fail({ status: 503 }),
    retry: () => visitor.click('[data-stateful-outage] button'),
    reply: () => this.api.reply('a'),
    'failed refresh': () => visitor.click('#refresh').then(() => this.api.fail({ status: 503 })),
    close: () => visitor.click('[data-stateful-outage] [aria-label=Dismiss]'),
  };
}
