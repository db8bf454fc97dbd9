import { Component, inject } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { MatDialog, MatDialogModule } from '@angular/material/dialog';
import { MatInputModule } from '@angular/material/input';
import { MatTableModule } from '@angular/material/table';
import { StatefulOverlay } from 'ngx-stateful-view';
import { Writes } from './writes';

@Component({
  selector: 'app-root',
  imports: [MatButtonModule, MatDialogModule, MatInputModule, MatTableModule, StatefulOverlay],
  template: `
    @switch (part) {
      @case ('table') {
        <table mat-table [dataSource]="ids">
          <ng-container matColumnDef="name"
            ><td mat-cell *matCellDef="let id">Wine {{ id }}</td></ng-container
          >
          <ng-container matColumnDef="grape"><td mat-cell *matCellDef>Syrah</td></ng-container>
          <ng-container matColumnDef="delete"
            ><td mat-cell *matCellDef="let id">
              <button
                matButton
                [statefulOverlay]="remove"
                [statefulOverlayKey]="id"
                (click)="remove.run(id)"
              >
                Delete
              </button>
            </td></ng-container
          >
          <tr mat-row *matRowDef="let id; columns: ['name', 'grape', 'delete']"></tr>
        </table>
      }
      @case ('dialog') {
        <button matButton (click)="dialog.open(editor)">Edit</button>
        <ng-template #editor
          ><h2 mat-dialog-title>Edit the wine</h2>
          <form [statefulOverlay]="save" (submit)="submit($event)">
            <mat-dialog-content
              ><mat-form-field><mat-label>Name</mat-label><input matInput /></mat-form-field
            ></mat-dialog-content>
            <mat-dialog-actions><button matButton="filled">Save</button></mat-dialog-actions>
          </form></ng-template
        >
      }
    }
  `,
})
export class Page extends Writes {
  readonly dialog = inject(MatDialog);
}
