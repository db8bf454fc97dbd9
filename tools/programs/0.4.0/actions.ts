import { Component, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import {
  StatefulOverlay,
  StatefulViewScope,
  action,
  provideStatefulView,
  withDefaultViews,
  withRetry,
} from 'ngx-stateful-view';
import { Api, Program, find, log, pause, visitor } from '../../runner/kit';
import { providers } from './setup';

const CROSS = '[aria-label=Dismiss]';

/** Notes whether a live region says these words within three seconds. */
async function logAnnouncement(words: string): Promise<void> {
  const isSaid = (): boolean =>
    [...document.querySelectorAll('[aria-live],[role=alert]')].some((region) =>
      region.textContent?.includes(words),
    );
  for (let looks = 0; looks < 30 && !isSaid(); looks++) await pause(100);
  log('announced', isSaid());
}

@Component({
  selector: 'app-root',
  imports: [FormsModule, StatefulOverlay],
  template: `
    <form id="form" style="height: 200px" [statefulOverlay]="add" (ngSubmit)="submit()">
      <input id="name" name="name" [(ngModel)]="name" /> <button id="add">Add</button>
    </form>
    <p>{{ name }}: {{ scope.loading() }} loading, {{ scope.failed() }} failed</p>
  `,
})
export class NewWine {
  static providers = [providers, provideStatefulView(withRetry({ delay: 10 }))];
  readonly api = new Api();
  readonly scope = inject(StatefulViewScope);
  readonly add = action((name: string) => this.api.get(name), { message: 'Could not add it.' });
  name = '';
  readonly steps = {
    type: () => visitor.click('#name').then(() => visitor.type('Tide')),
    'double click': () => visitor.doubleClick('#add'),
    'run meanwhile': () => this.submit(),
    fail: () => (this.api.fail({ status: 503 }), logAnnouncement('Could not add it.')),
    'nothing repeats it': () => (this.scope.retry(), dispatchEvent(new Event('online'))),
    close: () => visitor.click(CROSS),
    'Enter in the field': () => visitor.click('#name').then(() => visitor.press('Enter')),
    'fail again': () => this.api.fail({ status: 500 }),
    'a run ends the notice': () => visitor.press('Enter'),
    reply: () => this.api.reply('a'),
  };

  async submit(): Promise<void> {
    log('result', (await this.add.run(this.name)).status);
  }
}

@Component({
  selector: 'app-root',
  imports: [StatefulOverlay],
  template: `
    <button id="save" [statefulOverlay]="save" (click)="save.run()">Save</button>
    <p style="margin-top: 100px">Status: {{ save.error()?.status }}</p>
  `,
})
export class WordsOfAFailure {
  static providers = providers;
  readonly api = new Api();
  readonly save = action<[], string, { status: number; detail?: string | null }>(
    () => this.api.get(),
    { message: (error) => error.detail },
  );
  readonly steps = {
    'the default': () => this.failWith({ status: 500 }),
    'no answer': () => this.failWith({ status: 0 }),
    'markup stays text': () => this.failWith({ status: 409, detail: '<b>Taken</b>' }),
    'close by key': () => (find(CROSS).focus(), visitor.press('Enter')),
    'shown by the page': () => this.failWith({ status: 422, detail: null }),
    'a bug': () => this.failWith(new TypeError('a bug')),
  };

  async failWith(error: unknown): Promise<void> {
    await visitor.click('#save');
    this.api.fail(error);
  }
}

@Component({
  selector: 'app-root',
  imports: [StatefulOverlay],
  template: `
    <ul>
      @for (name of names; track name) {
        <li style="height: 120px">
          {{ name }}
          <button
            [id]="name"
            [statefulOverlay]="remove"
            [statefulOverlayKey]="name"
            (click)="remove.run(name)"
          >
            Delete
          </button>
        </li>
      }
    </ul>
  `,
})
export class RowsOfAList {
  static providers = providers;
  readonly names = ['syrah', 'gamay', 'merlot'];
  readonly apis = Object.fromEntries(this.names.map((name) => [name, new Api()]));
  readonly remove = action((name: string) => this.apis[name].get(name), {
    key: (name) => name,
    message: (error) => `Could not delete ${error}.`,
  });
  readonly steps = {
    'side by side': async () => {
      for (const name of this.names) await visitor.doubleClick(`#${name}`);
    },
    'one succeeds': () => this.apis['merlot'].reply(''),
    'one fails': () => this.apis['syrah'].fail('syrah'),
    'a second fails': () => this.apis['gamay'].fail('gamay'),
    'run both again': () => visitor.click('#syrah').then(() => visitor.click('#gamay')),
  };
}

@Component({
  selector: 'app-root',
  imports: [StatefulOverlay],
  template: `
    <button id="open" (click)="dialog.showModal()">Edit</button>
    <dialog #dialog style="width: 400px; height: 240px" (close)="log('closed')">
      <form style="height: 120px" [statefulOverlay]="save">
        <input id="name" /> <button id="save" type="button" (click)="save.run()">Save</button>
      </form>
    </dialog>
  `,
})
export class SaveInADialog {
  static providers = providers;
  readonly log = log;
  readonly api = new Api();
  readonly save = action(() => this.api.get(), { message: 'Could not save.' });
  readonly steps = {
    open: () => visitor.click('#open'),
    save: () => visitor.click('#save'),
    fail: () => (this.api.fail({ status: 500 }), logAnnouncement('Could not save.')),
    close: () => visitor.click(CROSS),
    'save again': () => visitor.click('#save'),
    Escape: () => visitor.press('Escape'),
    reply: () => this.api.reply('a'),
  };
}

@Component({
  selector: 'app-editor',
  imports: [StatefulOverlay],
  template: '<button id="save" [statefulOverlay]="save" (click)="save.run()">Save</button>',
})
class Editor {
  readonly api = inject(Api);
  readonly save = action(() => this.api.get(), { message: 'Could not save.' });
}

@Component({
  selector: 'app-root',
  imports: [Editor],
  template: `
    <button id="star" (click)="star.run()">Star</button>
    @if (isOpen()) {
      <app-editor />
    }
  `,
})
export class WhenTheFormHasGone {
  static providers: Program['providers'] = [...providers, Api];
  readonly api = inject(Api);
  readonly isOpen = signal(true);
  readonly star = action(() => this.api.get('star'), { message: 'Could not star.' });
  readonly steps = {
    'save and leave': () => visitor.click('#save').then(() => this.isOpen.set(false)),
    fail: () => (this.api.fail({ status: 500 }), logAnnouncement('Could not save.')),
    close: () => visitor.click(CROSS),
    'no overlay': () => visitor.click('#star').then(() => this.api.fail({ status: 500 })),
    'close again': () => (this.isOpen.set(true), visitor.click(CROSS)),
    'a notice that goes at once': async () => {
      await visitor.click('#save');
      this.api.fail({ status: 500 });
      await pause(0);
      this.isOpen.set(false);
    },
  };
}

@Component({ selector: 'app-root', template: '<button (click)="star.run()">Star</button>' })
export class WithoutAScope {
  static providers = [provideStatefulView(withDefaultViews())];
  readonly star = action(() => Promise.reject(new Error('refused')));
  readonly steps = { fail: () => visitor.click('button') };
}
