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

const LOW = 6;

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
  protected readonly keeper = this.ask('keeper', ([first]) => first?.name[0]);
  protected readonly lowStock = stateful(
    this.ask('low', (wines) => wines.filter(({ bottles }) => bottles < LOW)),
  );
  protected readonly figures = [
    { label: 'Wines', value$: this.ask('wines', (wines) => wines.length) },
    {
      label: 'Bottles',
      value$: this.ask('bottles', (wines) => wines.reduce((sum, wine) => sum + wine.bottles, 0)),
    },
    {
      label: 'Reds',
      value$: this.ask('reds', (wines) => wines.filter(({ colour }) => colour === 'red').length),
    },
  ];
  protected readonly grapes$ = this.ask('grapes', (wines) => [
    ...new Set(wines.map(({ grape }) => grape)),
  ]);
  protected readonly oldest$ = this.ask('oldest', (wines) =>
    wines.sort((a, b) => a.year - b.year).slice(0, 4),
  );
  protected readonly stock$ = this.ask('stock', (wines) =>
    wines.sort((a, b) => b.bottles - a.bottles).slice(0, 4),
  );

  protected openLowStock(): void {
    this.dialogs.open(this.dialog(), { width: '22rem' });
  }

  /** Each region has a request of its own. */
  private ask<T>(region: string, pick: (wines: Wine[]) => T): Observable<T> {
    return this.cellar.winesFor(region).pipe(map(pick));
  }
}
