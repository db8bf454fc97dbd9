// The manual's recipes for writes. Those that are fragments get the page that their text describes.
import { Component, ElementRef, inject, signal, viewChild } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FormField } from '@angular/forms/signals';
import { MatDialog } from '@angular/material/dialog';
import {
  StatefulOverlay,
  StatefulView,
  action,
  provideStatefulView,
  withActions,
} from 'ngx-stateful-view';
import {
  Autosave,
  ConfirmDelete,
  NewWine,
  ReactiveErrors,
  SignIn,
  SignalErrors,
  Upload,
  Wines,
  actions,
  onOk,
} from './manual';
import { providers } from './setup';
import { start } from './start';
import { WineApi } from './wine';

const LOW_TIDE = { id: 1, name: 'Low Tide', grape: 'Syrah' };

@Component({
  imports: [ReactiveFormsModule, StatefulOverlay],
  template: `
    <form [formGroup]="form" [statefulOverlay]="add" (ngSubmit)="add.run(form.value.name!)">
      <input formControlName="name" aria-label="Name" />
      <output>{{ form.getError('server', 'name') }}</output>
      <button>Add</button>
    </form>
  `,
})
class ReactivePage extends ReactiveErrors {}

@Component({
  imports: [FormField, StatefulOverlay],
  template: `
    <form [statefulOverlay]="add" (submit)="send(); $event.preventDefault()">
      <input [formField]="fields.name" aria-label="Name" />
      <output>{{ fields.name().errors().at(0)?.message }}</output>
      <button>Add</button>
    </form>
  `,
})
class SignalPage extends SignalErrors {}

@Component({
  imports: [StatefulView],
  template: `
    <ul *statefulView="wines.list$ as list">
      @for (wine of list; track wine.id) {
        <li>{{ wine.name }} <button (click)="confirm(wine.id)">Delete</button></li>
      }
    </ul>
  `,
})
class ListPage {
  readonly wines = inject(Wines);
  readonly #dialog = inject(MatDialog);

  confirm(id: number): void {
    this.#dialog.open(ConfirmDelete, { data: () => this.wines.remove(id) });
  }
}

@Component({
  imports: [StatefulOverlay],
  template: `<button [statefulOverlay]="save" (click)="save.run(renamed)">Rename</button>`,
})
class RenamePage {
  readonly renamed = { ...LOW_TIDE, name: 'High Tide' };
  readonly save = action(inject(Wines).save);
}

/** Its dialog stands for a kit's, whose OK button waits for a promise and stays open on `false`. */
@Component({
  template: `
    <button (click)="kit.showModal()">Delete</button>
    <dialog #kit><button (click)="ok()">OK</button></dialog>
  `,
})
class KitPage {
  readonly kit = viewChild.required<ElementRef<HTMLDialogElement>>('kit');
  readonly #api = inject(WineApi);
  readonly #remove = action((id: number) => this.#api.remove(id));

  async ok(): Promise<void> {
    if (await onOk(this.#remove, 1)) this.kit().nativeElement.close();
  }
}

@Component({
  imports: [Autosave],
  template: `<app-autosave [wine]="wine()" /> <button (click)="wine.set(next)">Next</button>`,
})
class AutosavePage {
  readonly wine = signal(LOW_TIDE);
  readonly next = { id: 2, name: 'Three Crows', grape: 'Merlot' };
}

@Component({
  imports: [StatefulOverlay],
  template: `
    <form [statefulOverlay]="login" (submit)="login.run(field.value); $event.preventDefault()">
      <input #field type="password" aria-label="Password" /> <button>Sign in</button>
      @if (login.error()?.status === 401) {
        <p role="alert">Wrong password.</p>
      }
    </form>
  `,
})
class SignInPage extends SignIn {}

const PAGES = {
  new: NewWine,
  reactive: ReactivePage,
  signals: SignalPage,
  list: ListPage,
  rename: RenamePage,
  kit: KitPage,
  autosave: AutosavePage,
  upload: Upload,
};

start(
  [
    ...Object.entries(PAGES).map(([path, component]) => ({ path, component })),
    // Without the application's `ignore`, only the recipe keeps its 401 from a notice.
    {
      path: 'login',
      component: SignInPage,
      providers: [provideStatefulView(withActions({ ignore: () => false }))],
    },
    { path: 'wines/:id', children: [], resolve: { wine: () => inject(WineApi).get('1') } },
  ],
  [providers, actions],
);
