// The page that the screen reader is tried on. It has the stock setup.
import { Component, inject, signal } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { bootstrapApplication } from '@angular/platform-browser';
import {
  StatefulOverlay,
  StatefulView,
  action,
  provideStatefulView,
  stateful,
  withDefaultViews,
  withFade,
  withScope,
} from 'ngx-stateful-view';
import { withAccessibility } from 'ngx-stateful-view/a11y';
import { Api } from './api';

const find = (selector: string): HTMLElement => document.querySelector(selector)!;
const notes = new Api();

@Component({
  selector: 'app-notes',
  imports: [StatefulView],
  template: '<button>Close</button><p *statefulView="notes$; loading: null"></p>',
})
class Notes {
  readonly notes$ = notes.get();
}

@Component({
  selector: 'app-root',
  imports: [Notes, StatefulOverlay, StatefulView],
  template: `
    <button id="save" [statefulOverlay]="saving" (click)="saving.set(true)">Save</button>
    <button id="send" [statefulOverlay]="send" (click)="send.run()">Send</button>
    <main>
      <p *statefulView="wines as text">{{ text }}</p>
    </main>
    <aside>
      <p *statefulView="notes as text">{{ text }}</p>
    </aside>
    <dialog>
      @if (isOpen()) {
        <app-notes />
      }
    </dialog>
  `,
})
class Page {
  static providers = [
    provideStatefulView(
      { loading: { after: 200 } },
      withDefaultViews(),
      withFade(),
      withScope(),
      withAccessibility(),
    ),
  ];
  readonly api = new Api();
  readonly wines = stateful(this.api.get());
  readonly notes = stateful(this.api.get());
  readonly saving = signal(false);
  readonly writes = new Api();
  readonly send = action(() => this.writes.get(), { message: 'Could not send the order.' });
  readonly isOpen = signal(false);
  readonly dialogs = inject(MatDialog);
  readonly steps = {
    load: () => this.wines.reload(),
    empty: () => this.api.reply(''),
    rows: () => this.api.reply('Heron Hollow'),
    fail: () => this.api.fail({ status: 500 }),
    loadBoth: () => [this.wines, this.notes].forEach((load) => load.reload()),
    focusRetry: () => find('main button').focus(),
    focusSend: () => find('#send').focus(),
    // The key before it may still be on its way.
    refuse: () => setTimeout(() => this.writes.fail({ status: 400 }), 400),
    focusSave: () => find('#save').focus(),
    openMaterial: () => this.dialogs.open(Notes, { ariaModal: true }),
    openNative: () => {
      this.dialogs.closeAll();
      this.isOpen.set(true);
      setTimeout(() => (find('dialog') as HTMLDialogElement).showModal(), 500);
    },
    failNotes: () => notes.fail({ status: 404 }),
  };

  constructor() {
    this.wines.reset();
    this.notes.reset();
    Object.assign(window, { program: this });
  }
}

void bootstrapApplication(Page, { providers: Page.providers });
