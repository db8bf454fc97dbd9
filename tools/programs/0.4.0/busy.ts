import { Component, signal } from '@angular/core';
import { FormControl, FormGroup, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { StatefulOverlay, provideStatefulView, withRetry } from 'ngx-stateful-view';
import { Observable } from 'rxjs';
import { Api, log, visitor } from '../../runner/kit';
import { providers } from './setup';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, StatefulOverlay],
  host: { '(click)': 'log("click around")' },
  template: `
    <form
      id="form"
      style="height: 200px"
      [formGroup]="form"
      [statefulOverlay]="saving"
      (ngSubmit)="log('save'); saving.set(true)"
    >
      <input id="name" formControlName="name" />
      <input id="red" type="checkbox" formControlName="red" />
      <button id="save">Save</button>
    </form>

    <p>{{ form.value.name }} {{ form.value.red }} {{ form.touched ? 'touched' : 'untouched' }}</p>
  `,
})
export class BusyForm {
  static providers = providers;
  readonly log = log;
  readonly saving = signal(false);
  readonly form = new FormGroup({ name: new FormControl(''), red: new FormControl(false) });
  readonly steps = {
    'type and copy': async () => {
      await visitor.press('Tab');
      await visitor.type('Tide');
      await visitor.press('Control+a', 'Control+c', 'End');
    },
    'Enter twice': () => visitor.press('Enter', 'Enter'),
    'keys and paste': () => visitor.press('x', 'Backspace', 'Backspace', 'Control+v'),
    pointer: () => visitor.click('#red').then(() => visitor.click('#save')),
    'Tab works, Space does not': () => visitor.press('Tab', 'Space'),
    done: () => this.saving.set(false),
    'Space at rest': () => visitor.press('Space'),
    'paste at rest': () => visitor.press('Shift+Tab', 'End', 'Control+v'),
  };
}

@Component({ selector: 'app-button', template: '<button type="button"><ng-content /></button>' })
class OwnButton {}

@Component({
  selector: 'app-root',
  imports: [FormsModule, OwnButton, StatefulOverlay],
  template: `
    <form (ngSubmit)="save('submit')">
      <input id="name" /> <button id="save" [statefulOverlay]="saving">Save</button>
      <button id="other">Save and close</button>
    </form>
    <form (ngSubmit)="log('search')">
      <button id="check" type="button" [statefulOverlay]="saving" (click)="save('check')">
        Check
      </button>
      <button id="search">Search</button>
    </form>
    <a id="link" href="#left" [statefulOverlay]="saving" (click)="save('link')">Send</a>
    <app-button id="own" [statefulOverlay]="saving" (click)="save('own')">Order</app-button>
  `,
})
export class BusyButtons {
  static providers = providers;
  readonly log = log;
  /** A plain field, which the library sees only at a change detection. */
  saving = false;
  readonly steps = {
    'double click': () => visitor.doubleClick('#save'),
    keys: () => visitor.press('Enter', 'Space'),
    'Enter in a field': () => visitor.click('#name').then(() => visitor.press('Enter')),
    'another submit button': () => visitor.click('#other'),
    'other kinds of button': async () => {
      for (const button of ['#check', '#link', '#own']) await visitor.click(button);
      log(location.hash);
    },
    'beside a busy type="button"': () => visitor.click('#search'),
  };

  save(by: string): void {
    log(by);
    this.saving = true;
  }
}

@Component({
  selector: 'app-root',
  imports: [StatefulOverlay],
  template: `
    <button id="send" [statefulOverlay]="sent()" (click)="sent.set(api.get())">Send</button>
  `,
})
export class AButtonWithASource {
  static providers = [providers, provideStatefulView(withRetry({ delay: 10 }))];
  readonly api = new Api();
  readonly sent = signal<Observable<string> | null>(null);
  readonly steps = {
    'double click': () => visitor.doubleClick('#send'),
    fail: () => this.api.fail({ status: 503 }),
    again: () => visitor.press('Enter'),
    reply: () => this.api.reply('a'),
  };
}
