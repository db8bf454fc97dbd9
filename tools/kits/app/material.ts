import { Component, inject } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { MatCardModule } from '@angular/material/card';
import { MatDialog, MatDialogModule } from '@angular/material/dialog';
import { MatInputModule } from '@angular/material/input';
import { MatListModule } from '@angular/material/list';
import { MatPaginatorModule } from '@angular/material/paginator';
import { MatToolbarModule } from '@angular/material/toolbar';
import { StatefulOverlay, StatefulView } from 'ngx-stateful-view';
import { Screen } from './screen';

@Component({
  selector: 'app-root',
  imports: [
    MatButtonModule,
    MatCardModule,
    MatDialogModule,
    MatInputModule,
    MatListModule,
    MatPaginatorModule,
    MatToolbarModule,
    StatefulOverlay,
    StatefulView,
  ],
  template: `
    <mat-toolbar id="bar"
      >Cellar <small *statefulView="stock as bottles">{{ bottles }}</small>
      <button matButton (click)="wines.reload()">Refresh</button
      ><button matButton (click)="dialog.open(notes)">Notes</button></mat-toolbar
    >
    <main>
      <mat-card appearance="outlined"
        ><mat-card-content>
          <p *statefulView="stock as bottles">{{ bottles }} bottles in stock</p>
          <form [statefulOverlay]="save" (submit)="submit($event)">
            <mat-form-field><mat-label>Name</mat-label><input matInput /></mat-form-field>
            <div>
              <button matButton="filled">Save</button
              ><button matButton type="button" [statefulOverlay]="order" (click)="order.run()">
                Order
              </button>
            </div>
          </form></mat-card-content
        ></mat-card
      >
      <mat-card appearance="outlined"
        ><div id="list" [statefulOverlay]="wines">
          <mat-list>
            @for (wine of wines.value(); track wine) {
              <mat-list-item
                >{{ wine }}
                <button
                  matButton
                  matListItemMeta
                  [statefulOverlay]="remove"
                  [statefulOverlayKey]="wine"
                  (click)="remove.run(wine)"
                >
                  Delete
                </button></mat-list-item
              >
            }
          </mat-list>
          <mat-paginator
            id="foot"
            [length]="60"
            [pageSize]="20"
            [pageIndex]="1"
            hidePageSize
          /></div
      ></mat-card>
    </main>
    <ng-template #notes
      ><h2 mat-dialog-title>Notes</h2>
      <mat-dialog-content
        ><p *statefulView="notes$ as text">{{ text }}</p>
        <form id="inner" [statefulOverlay]="note" (submit)="submit($event, note)">
          <mat-form-field><mat-label>Note</mat-label><input matInput /></mat-form-field>
          <button matButton="filled">Keep</button>
        </form></mat-dialog-content
      >
      <mat-dialog-actions
        ><button matButton mat-dialog-close>Close</button></mat-dialog-actions
      ></ng-template
    >
  `,
  styles: `
    main {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(18rem, 1fr));
      gap: 1rem;
      align-items: start;
      padding: 1rem;
    }
    mat-toolbar {
      gap: 0.5rem;
    }
    mat-toolbar button:first-of-type {
      margin-inline-start: auto;
    }
    #list {
      min-height: 14rem;
    }
  `,
})
export class Page extends Screen {
  readonly dialog = inject(MatDialog);
}
