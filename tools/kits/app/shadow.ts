import { Component, ViewEncapsulation } from '@angular/core';
import { StatefulOverlay, StatefulView } from 'ngx-stateful-view';
import { Screen } from './screen';

@Component({
  selector: 'app-root',
  imports: [StatefulOverlay, StatefulView],
  template: `
    <header id="bar" role="toolbar">
      <b>Cellar</b>
      <div *statefulView="stock as bottles">{{ bottles }}</div>
      <button (click)="wines.reload()">Refresh</button
      ><button (click)="isOpen.set(true); dialog.showModal()">Notes</button>
    </header>
    <p *statefulView="stock as bottles">{{ bottles }} bottles in stock</p>
    <form [statefulOverlay]="save" (submit)="submit($event)">
      <input aria-label="Name" /><button>Save</button>
    </form>
    <p><button [statefulOverlay]="order" (click)="order.run()">Order</button></p>
    <div id="list" [statefulOverlay]="wines">
      @for (wine of wines.value(); track wine) {
        <p>
          <span>{{ wine }}</span>
          <button [statefulOverlay]="remove" [statefulOverlayKey]="wine" (click)="remove.run(wine)">
            Delete
          </button>
        </p>
      }
      <nav id="foot"><button>Previous</button><button>Next</button></nav>
    </div>
    <dialog #dialog>
      <button (click)="dialog.close(); isOpen.set(false)">Close</button>
      @if (isOpen()) {
        <p *statefulView="notes$ as text">{{ text }}</p>
        <form [statefulOverlay]="note" (submit)="submit($event, note)">
          <input aria-label="Note" /><button>Keep</button>
        </form>
      }
    </dialog>
  `,
  styles: `
    header,
    form,
    nav {
      display: flex;
      align-items: center;
      gap: 0.5rem;
    }
    nav {
      justify-content: center;
    }
    #list {
      min-height: 14rem;
    }
  `,
  encapsulation: ViewEncapsulation.ShadowDom,
})
export class Page extends Screen {}
