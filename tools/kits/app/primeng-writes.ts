import { Component } from '@angular/core';
import { ButtonModule } from 'primeng/button';
import { DialogModule } from 'primeng/dialog';
import { InputTextModule } from 'primeng/inputtext';
import { TableModule } from 'primeng/table';
import { StatefulOverlay } from 'ngx-stateful-view';
import { Writes } from './writes';

export { providers } from './primeng';

@Component({
  selector: 'app-root',
  imports: [ButtonModule, DialogModule, InputTextModule, TableModule, StatefulOverlay],
  template: `
    @switch (part) {
      @case ('table') {
        <p-table [value]="ids"
          ><ng-template #body let-id
            ><tr>
              <td>Wine {{ id }}</td>
              <td>Syrah</td>
              <td>
                <button
                  pButton
                  text
                  severity="danger"
                  [statefulOverlay]="remove"
                  [statefulOverlayKey]="id"
                  (click)="remove.run(id)"
                >
                  Delete
                </button>
              </td>
            </tr></ng-template
          ></p-table
        >
      }
      @case ('dialog') {
        <p-button label="Edit" (onClick)="isOpen.set(true)" />
        <p-dialog header="Edit the wine" modal [(visible)]="isOpen"
          ><form [statefulOverlay]="save" (submit)="submit($event)">
            <p><input pInputText aria-label="Name" fluid /></p>
            <p-button label="Save" type="submit" /></form
        ></p-dialog>
      }
    }
  `,
})
export class Page extends Writes {}
