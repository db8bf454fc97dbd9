import { Component } from '@angular/core';
import { StatefulOverlay, StatefulView } from 'ngx-stateful-view';
import { Screen } from './screen';

@Component({
  selector: 'app-root',
  imports: [StatefulOverlay, StatefulView],
  template: `
    <header id="bar" class="sticky top-0 z-10 flex items-center gap-4 bg-white px-4 py-3 shadow">
      <b>Cellar</b>
      <span class="rounded-full bg-indigo-100 px-2"
        ><ng-container *statefulView="stock as bottles">{{ bottles }}</ng-container></span
      >
      <button class="ms-auto text-indigo-700" (click)="wines.reload()">Refresh</button
      ><button class="text-indigo-700" (click)="isOpen.set(true)">Notes</button>
    </header>
    <main class="grid items-start gap-4 p-4 md:grid-cols-2">
      <section class="space-y-4 rounded-xl border border-slate-300 p-4">
        <p *statefulView="stock as bottles">{{ bottles }} bottles in stock</p>
        <form class="flex gap-2" [statefulOverlay]="save" (submit)="submit($event)">
          <input
            aria-label="Name"
            class="min-w-0 flex-1 rounded border border-slate-400 p-2"
          /><button class="rounded bg-indigo-600 px-4 text-white">Save</button>
        </form>
      </section>
      <div id="list" class="min-h-56 rounded-xl border border-slate-300" [statefulOverlay]="wines">
        <ul class="divide-y divide-slate-200">
          @for (wine of wines.value(); track wine) {
            <li class="flex justify-between p-3">
              <span>{{ wine }}</span><button
                class="px-2 text-red-700"
                [statefulOverlay]="remove"
                [statefulOverlayKey]="wine"
                (click)="remove.run(wine)"
              >
                Delete
              </button>
            </li>
          }
        </ul>
        <div id="foot" class="flex justify-center gap-4 p-3">
          <button>Previous</button><button>Next</button>
        </div>
      </div>
    </main>
    <button
      class="fixed right-4 bottom-4 rounded-full bg-indigo-600 px-5 py-3 text-white shadow-lg"
      [statefulOverlay]="order"
      (click)="order.run()"
    >
      Order
    </button>
    @if (isOpen()) {
      <aside class="fixed inset-y-0 right-0 z-[1000] w-80 bg-white p-4 shadow-2xl">
        <button (click)="isOpen.set(false)">Close</button>
        <p *statefulView="notes$ as text">{{ text }}</p>
        <form class="flex gap-2" [statefulOverlay]="note" (submit)="submit($event, note)">
          <input aria-label="Note" class="min-w-0 rounded border p-2" />
          <button class="rounded bg-indigo-600 px-4 text-white">Keep</button>
        </form>
      </aside>
    }
  `,
})
export class Page extends Screen {}
