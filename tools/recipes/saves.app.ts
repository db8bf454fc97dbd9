// The manual's recipes for writes. Those that are fragments get the page that their text describes.
import { Component, inject, signal } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { FormField } from '@angular/forms/signals';
import { StatefulOverlay, StatefulView, action } from 'ngx-stateful-view';
import {
  Autosave,
  CartLine,
  NewWine,
  ReactiveErrors,
  SharedSwitch,
  SignalErrors,
  WineRows,
  Wines,
  actions,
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
  template: `<p *statefulView="wines.list as list">{{ list[0].name }}</p>`,
})
class ListPage {
  readonly wines = inject(Wines);
}

@Component({
  imports: [StatefulOverlay],
  template: `<button [statefulOverlay]="save" (click)="save.run(renamed)">Rename</button>`,
})
class RenamePage {
  readonly renamed = { ...LOW_TIDE, name: 'High Tide' };
  readonly save = action(inject(Wines).save);
}

@Component({
  imports: [Autosave],
  template: `<app-autosave [wine]="wine()" /> <button (click)="wine.set(next)">Next</button>`,
})
class AutosavePage {
  readonly wine = signal(LOW_TIDE);
  readonly next = { id: 2, name: 'Three Crows', grape: 'Merlot' };
}

const PAGES = {
  new: NewWine,
  reactive: ReactivePage,
  signals: SignalPage,
  list: ListPage,
  rename: RenamePage,
  rows: WineRows,
  autosave: AutosavePage,
  cart: CartLine,
  switch: SharedSwitch,
};

start(
  [
    ...Object.entries(PAGES).map(([path, component]) => ({ path, component })),
    { path: 'wines/:id', children: [], resolve: { wine: () => inject(WineApi).get('1') } },
  ],
  [providers, actions],
);
