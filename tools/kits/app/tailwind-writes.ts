import { Component } from '@angular/core';
import { StatefulOverlay } from 'ngx-stateful-view';
import { Writes } from './writes';

@Component({
  selector: 'app-root',
  imports: [StatefulOverlay],
  template: `
    <main class="p-4">
      @switch (part) {
        @case ('table') {
          <table class="w-full">
            <tbody class="divide-y divide-slate-200">
              @for (id of ids; track id) {
                <tr>
                  <td class="p-3">Wine {{ id }}</td>
                  <td class="p-3">Syrah</td>
                  <td class="p-3 text-right">
                    <button
                      class="px-2 text-red-700"
                      [statefulOverlay]="remove"
                      [statefulOverlayKey]="id"
                      (click)="remove.run(id)"
                    >
                      Delete
                    </button>
                  </td>
                </tr>
              }
            </tbody>
          </table>
        }
        @case ('dialog') {
          <button class="text-indigo-700" (click)="dialog.showModal()">Edit</button>
          <dialog #dialog class="m-auto rounded-xl p-6 shadow-2xl">
            <h2 class="mb-4 font-bold">Edit the wine</h2>
            <form class="flex gap-2" [statefulOverlay]="save" (submit)="submit($event)">
              <input aria-label="Name" class="min-w-0 rounded border border-slate-400 p-2" /><button
                class="rounded bg-indigo-600 px-4 text-white"
              >
                Save
              </button>
            </form>
          </dialog>
        }
      }
    </main>
  `,
})
export class Page extends Writes {}
