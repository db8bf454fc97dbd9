import { Component } from '@angular/core';
import Aura from '@primeuix/themes/aura';
import { ButtonModule } from 'primeng/button';
import { CardModule } from 'primeng/card';
import { providePrimeNG } from 'primeng/config';
import { DrawerModule } from 'primeng/drawer';
import { InputTextModule } from 'primeng/inputtext';
import { TableModule } from 'primeng/table';
import { ToolbarModule } from 'primeng/toolbar';
import { StatefulOverlay, StatefulView } from 'ngx-stateful-view';
import { Screen } from './screen';

export const providers = [providePrimeNG({ theme: { preset: Aura } })];

@Component({
  selector: 'app-root',
  imports: [
    ButtonModule,
    CardModule,
    DrawerModule,
    InputTextModule,
    TableModule,
    ToolbarModule,
    StatefulOverlay,
    StatefulView,
  ],
  template: `
    <p-toolbar id="bar"
      ><ng-template #start
        ><b>Cellar&nbsp;</b>
        <div *statefulView="stock as bottles">{{ bottles }}</div></ng-template
      >
      <ng-template #end
        ><p-button label="Refresh" text (onClick)="wines.reload()" /><p-button
          label="Notes"
          text
          (onClick)="isOpen.set(true)" /></ng-template
    ></p-toolbar>
    <main>
      <p-card
        ><p *statefulView="stock as bottles">{{ bottles }} bottles in stock</p>
        <form [statefulOverlay]="save" (submit)="submit($event)">
          <input pInputText aria-label="Name" fluid />
          <p-button label="Save" type="submit" /><p-button
            label="Order"
            severity="secondary"
            [statefulOverlay]="order"
            (onClick)="order.run()"
          /></form
      ></p-card>
      <p-table
        id="list"
        [statefulOverlay]="wines"
        [value]="wines.value() ?? []"
        paginator
        [rows]="20"
      >
        <ng-template #body let-wine
          ><tr>
            <td>{{ wine }}</td>
            <td>
              <button
                pButton
                text
                severity="danger"
                [statefulOverlay]="remove"
                [statefulOverlayKey]="wine"
                (click)="remove.run(wine)"
              >
                Delete
              </button>
            </td>
          </tr></ng-template
        ></p-table
      >
    </main>
    <p-drawer header="Notes" ariaCloseLabel="Close" position="right" [(visible)]="isOpen">
      @if (isOpen()) {
        <p *statefulView="notes$ as text">{{ text }}</p>
        <form [statefulOverlay]="note" (submit)="submit($event, note)">
          <input pInputText aria-label="Note" fluid /> <p-button label="Keep" type="submit" />
        </form>
      }
    </p-drawer>
  `,
  styles: `
    main {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(18rem, 1fr));
      gap: 1rem;
      align-items: start;
      padding-block: 1rem;
    }
    form {
      display: flex;
      flex-wrap: wrap;
      gap: 0.5rem;
    }
    #list {
      min-height: 14rem;
    }
  `,
})
export class Page extends Screen {}
