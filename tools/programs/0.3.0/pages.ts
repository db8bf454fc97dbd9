import { Component, inject, signal } from '@angular/core';
import {
  StatefulOverlay,
  StatefulView,
  StatefulViewScope,
  loadEach,
  stateful,
} from 'ngx-stateful-view';
import { Api, find, log, press } from '../../runner/kit';
import { providers } from './setup';

@Component({
  selector: 'app-root',
  imports: [StatefulOverlay],
  template: `
    <div id="table" [statefulOverlay]="rows" [statefulOverlayLoading]="{ insets: { top: 40 } }">
      <div style="height: 40px"><input id="filter" /></div>
      <p id="rows" style="height: 200px">{{ rows.value() }}</p>
    </div>
    <footer id="end">End</footer>
  `,
})
export class PagedTable {
  static providers = providers;
  readonly api = new Api();
  readonly page = signal(1);
  readonly rows = stateful(loadEach(this.page, (page) => this.api.get(`${page}`)));
  readonly steps = {
    reply: () => this.api.reply('a'),
    'next page': () => (find('#filter').focus(), this.page.set(2)),
    fail: () => this.api.fail({ status: 500 }),
    retry: () => press(),
    empty: () => this.api.reply(''),
  };
}

@Component({
  selector: 'app-root',
  imports: [StatefulOverlay],
  template: `
    <form id="form" (submit)="save(); $event.preventDefault()">
      <input id="name" /><button id="save" [statefulOverlay]="saving">Save</button>
    </form>
    <button id="send" [statefulOverlay]="sending()" (click)="sending.set(api.get('send'))">
      Send
    </button>
  `,
})
export class BusyButtons {
  static providers = providers;
  readonly api = new Api();
  readonly saving = signal(false);
  readonly sending = signal<ReturnType<Api['get']> | null>(null);
  readonly steps = {
    'press twice': () => (press('#save'), press('#save')),
    'submit meanwhile': () => (find('#form') as HTMLFormElement).requestSubmit(),
    done: () => this.saving.set(false),
    send: () => press('#send'),
    'send again': () => press('#send'),
    fail: () => this.api.fail({ status: 500 }),
  };

  save(): void {
    log('save');
    this.saving.set(true);
  }
}

@Component({
  selector: 'app-root',
  imports: [StatefulView],
  template: `
    <header id="bar" style="display: flex; align-items: center">
      <b>{{ scope.loading() }} loading, {{ scope.failed() }} failed</b>
      <div *statefulView="count as text">{{ text }}</div>
    </header>
    <p id="rows" *statefulView="rows as text">{{ text }}</p>
    <footer id="end">End</footer>
  `,
})
export class Outage {
  static providers = providers;
  readonly api = new Api();
  readonly scope = inject(StatefulViewScope);
  readonly count = this.api.get('count');
  readonly rows = this.api.get('rows');
  readonly steps = {
    fail: () => this.api.fail({ status: 503 }),
    retry: () => (
      log(find('[data-stateful-outage]').textContent),
      press('[data-stateful-outage] button')
    ),
    reply: () => this.api.reply('a'),
    refresh: () => this.scope.reload(),
    'failed refresh': () => this.api.fail({ status: 400 }),
  };
}
