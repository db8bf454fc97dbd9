import { Component, signal } from '@angular/core';
import { StatefulOverlay, loadEach, stateful } from 'ngx-stateful-view';
import { Observable } from 'rxjs';
import { Api, log, visitor } from '../../runner/kit';
import { providers } from './setup';

@Component({
  selector: 'app-root',
  imports: [StatefulOverlay],
  template: `
    <div
      id="table"
      style="height: 240px"
      [statefulOverlay]="rows"
      [statefulOverlayLoading]="{ insets: { top: 40 } }"
      statefulOverlayEmpty="No wines match."
    >
      <div style="height: 40px"><input id="filter" #box (input)="filter.set(box.value)" /></div>
      <button id="row" (click)="log('row')">Row {{ rows.value() }}</button>
    </div>
  `,
})
export class FilteredTable {
  static providers = providers;
  readonly log = log;
  readonly api = new Api();
  readonly filter = signal('');
  readonly rows = stateful(loadEach(this.filter, (filter) => this.api.get(filter)));
  readonly steps = {
    'click beneath': () => visitor.click('#row'),
    fail: () => this.api.fail({ status: 500 }),
    retry: () => visitor.click('[data-stateful-view=error] button'),
    reply: () => this.api.reply('a'),
    'a refresh hides nothing': () => (this.rows.reload(), visitor.click('#row')),
    'failed refresh': () => this.api.fail({ status: 500 }),
    filter: () => visitor.click('#filter').then(() => visitor.type('x')),
    empty: () => this.api.reply(''),
  };
}

@Component({
  selector: 'app-root',
  imports: [StatefulOverlay],
  template: `
    <div
      id="list"
      style="height: 200px"
      [statefulOverlay]="{
        value: loading() || error() ? null : wines,
        loading: loading(),
        error: error(),
      }"
      [statefulOverlayOnReload]="load"
    >
      {{ wines }} <button id="next" (click)="load()">Next</button>
    </div>
  `,
})
export class OnFlags {
  static providers = providers;
  readonly wines = ['Low Tide'];
  readonly loading = signal(false);
  readonly error = signal('');
  readonly load = (): void => (log('load'), this.loading.set(true), this.error.set(''));
  readonly steps = {
    next: () => visitor.click('#next'),
    'focus comes back': () => this.loading.set(false),
    'next by key': () => visitor.press('Enter'),
    fail: () => (this.loading.set(false), this.error.set('x')),
    retry: () => visitor.click('[data-stateful-view=error] button'),
    reply: () => this.loading.set(false),
  };
}

@Component({
  selector: 'app-root',
  imports: [StatefulOverlay],
  template: `
    <button id="open" (click)="dialog.showModal()">Open</button>
    <dialog #dialog style="width: 400px; height: 240px" [statefulOverlay]="wine()">Low Tide</dialog>
  `,
})
export class OnADialog {
  static providers = providers;
  readonly api = new Api();
  readonly wine = signal<Observable<string> | null>(this.api.get());
  readonly steps = {
    open: () => visitor.click('#open'),
    fail: () => this.api.fail({ status: 500 }),
    retry: () => visitor.click('dialog button'),
    reply: () => this.api.reply('a'),
    'null hides the record': () => this.wine.set(null),
    close: () => visitor.press('Escape'),
  };
}
