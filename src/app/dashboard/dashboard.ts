import { ChangeDetectionStrategy, Component, TemplateRef, inject, viewChild } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { MatCardModule } from '@angular/material/card';
import { MatChipsModule } from '@angular/material/chips';
import { MatDialog, MatDialogModule } from '@angular/material/dialog';
import { MatTableModule } from '@angular/material/table';
import { MatToolbarModule } from '@angular/material/toolbar';
import { StatefulView, StatefulViewScope, stateful } from 'ngx-stateful-view';
import { Observable, map } from 'rxjs';
import type { Wine } from '../../api/contract';
import { Cellar } from '../cellar';

@Component({
  selector: 'app-dashboard',
  imports: [
    MatButtonModule,
    MatCardModule,
    MatChipsModule,
    MatDialogModule,
    MatTableModule,
    MatToolbarModule,
    StatefulView,
  ],
  templateUrl: './dashboard.html',
  styleUrl: './dashboard.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Dashboard {
  private readonly cellar = inject(Cellar);
  private readonly dialogs = inject(MatDialog);
  private readonly dialog = viewChild.required<TemplateRef<unknown>>('dialog');

  protected readonly scope = inject(StatefulViewScope);
  protected readonly keeper = this.ask(1, ([first]) => first?.name[0]);
  protected readonly lowStock = stateful(
    this.ask(9, (wines) => wines.filter(({ id }) => id % 3 === 0)),
  );
  protected readonly figures = [
    { label: 'Wines', value$: this.ask(14, (wines) => wines.length) },
    {
      label: 'Bottles',
      value$: this.ask(13, (wines) => wines.reduce((sum, wine) => sum + wine.bottles, 0)),
    },
    {
      label: 'Reds',
      value$: this.ask(12, (wines) => wines.filter(({ colour }) => colour === 'red').length),
    },
  ];
  protected readonly grapes$ = this.ask(5, (wines) => wines.map(({ grape }) => grape));
  protected readonly oldest$ = this.ask(6, (wines) => wines.sort((a, b) => a.year - b.year));
  protected readonly stock$ = this.cellar.wines(4);

  protected openLowStock(): void {
    this.dialogs.open(this.dialog(), { width: '22rem' });
  }

  /** Each region has a request of its own. */
  private ask<T>(limit: number, pick: (wines: Wine[]) => T): Observable<T> {
    return this.cellar.wines(limit).pipe(map(pick));
  }
}
