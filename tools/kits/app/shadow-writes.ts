import { Component, ViewEncapsulation } from '@angular/core';
import { StatefulOverlay } from 'ngx-stateful-view';
import { Writes } from './writes';

@Component({
  selector: 'app-root',
  imports: [StatefulOverlay],
  template: `
    @switch (part) {
      @case ('table') {
        <table>
          <tbody>
            @for (id of ids; track id) {
              <tr>
                <td>Wine {{ id }}</td>
                <td>Syrah</td>
                <td>
                  <button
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
        <button (click)="dialog.showModal()">Edit</button>
        <dialog #dialog>
          <h2>Edit the wine</h2>
          <form [statefulOverlay]="save" (submit)="submit($event)">
            <input aria-label="Name" /><button>Save</button>
          </form>
        </dialog>
      }
    }
  `,
  encapsulation: ViewEncapsulation.ShadowDom,
})
export class Page extends Writes {}
