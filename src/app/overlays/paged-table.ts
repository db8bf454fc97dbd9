import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatInputModule } from '@angular/material/input';
import { MatPaginatorModule } from '@angular/material/paginator';
import { MatSortModule, Sort } from '@angular/material/sort';
import { MatTableModule } from '@angular/material/table';
import { StatefulOverlay, trackedLoad } from 'ngx-stateful-view';
import { PAGE_SIZE, Wine } from '../../api/contract';
import { Cellar } from '../cellar';

@Component({
  selector: 'app-paged-table',
  imports: [MatInputModule, MatPaginatorModule, MatSortModule, MatTableModule, StatefulOverlay],
  templateUrl: './paged-table.html',
  styles:
    'mat-form-field { width: 100% } .rows { height: 20rem; overflow: auto } .unknown { visibility: hidden }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PagedTable {
  private readonly cellar = inject(Cellar);

  protected readonly pageSize = PAGE_SIZE;
  protected query = { term: '', page: 1, order: '' };
  protected wines: Wine[] = [];
  protected total = 0;
  protected readonly load = trackedLoad({ value: () => this.wines, onReload: () => this.show({}) });

  constructor() {
    this.show({});
  }

  protected filter(term: string): void {
    // The last term's pages are not this one's.
    this.total = 0;
    this.show({ term, page: 1 });
  }

  protected sort({ active, direction }: Sort): void {
    this.show({ order: direction && `${active} ${direction}`, page: 1 });
  }

  protected show(change: Partial<typeof this.query>): void {
    this.query = { ...this.query, ...change };
    const { term, page, order } = this.query;
    this.cellar
      .search(term, page, order)
      .pipe(this.load.track())
      .subscribe(({ wines, total }) => {
        this.wines = wines;
        this.total = total;
      });
  }
}
