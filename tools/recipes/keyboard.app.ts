import { Component, Directive, ViewEncapsulation, signal } from '@angular/core';
import { action } from 'ngx-stateful-view';
import { of, throwError } from 'rxjs';
import { LongList, WineSelect, WineTable } from './manual';
import { providers } from './setup';
import { start } from './start';

const PRESSES = `
  <output>{{ sent() }}</output>
  <form (submit)="save.run(); $event.preventDefault()">
    <input aria-label="Name" (keydown.control.b)="save.run()" /> <button>Save</button>
  </form>
  <button (click)="save.run()">Delete</button>
  <input type="radio" name="size" (click)="save.run()" /><input type="radio" name="size" (click)="save.run()" />
  <button (click)="refuse.run()" style="position: fixed; inset: 0 0 0 40%; width: 60%; height: 100%">Refuse</button>`;

/** Its writes are answered at once, so only the press can keep one from being sent twice. */
@Directive()
class Presses {
  readonly sent = signal(0);
  readonly save = action(() => of(this.sent.update((count) => count + 1)));
  readonly refuse = action(() => (this.sent.update((count) => count + 1), throwError(() => 'no')));
}

@Component({ selector: 'app-light', template: PRESSES })
class Light extends Presses {}

@Component({
  selector: 'app-shadow',
  template: PRESSES,
  encapsulation: ViewEncapsulation.ShadowDom,
})
class Shadow extends Presses {}

const PAGES = {
  Light,
  Shadow,
  LongList,
  WineSelect,
  WineTable,
};

start(
  Object.entries(PAGES).map(([path, component]) => ({ path, component })),
  providers,
);
