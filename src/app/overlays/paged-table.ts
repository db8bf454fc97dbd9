import { ChangeDetectionStrategy, Component, inject, linkedSignal, signal } from '@angular/core';
import { MatInputModule } from '@angular/material/input';
import { MatPaginatorModule } from '@angular/material/paginator';
import { MatSortModule, Sort } from '@angular/material/sort';
import { MatTableModule } from '@angular/material/table';
import { StatefulOverlay, loadEach, stateful } from 'ngx-stateful-view';
import { PAGE_SIZE, WinePage } from '../../api/contract';
import { Cellar } from '../cellar';

@Component({
  selector: 'app-paged-table',
  imports: [MatInputModule, MatPaginatorModule, MatSortModule, MatTableModule, StatefulOverlay],
  templateUrl: './paged-table.html',
  styles: 'mat-form-field { width: 100% } .rows { height: 20rem; overflow: auto }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PagedTable {
  private readonly cellar = inject(Cellar);

  protected readonly pageSize = PAGE_SIZE;
  protected readonly query = signal({ term: '', page: 1, order: '' });
  protected readonly page = stateful(
    loadEach(this.query, ({ term, page, order }) => this.cellar.search(term, page, order)),
  );
  protected readonly hasWines = ({ total }: WinePage): boolean => total > 0;
  /** The paginator keeps its length while a page loads, or its buttons would lose focus. */
  protected readonly total = linkedSignal<WinePage | undefined, number>({
    source: this.page.value,
    computation: (page, last) => page?.total ?? last?.value ?? 0,
  });

  protected filter(term: string): void {
    this.query.update((query) => ({ ...query, term, page: 1 }));
  }

  protected sort({ active, direction }: Sort): void {
    this.query.update((query) => ({
      ...query,
      order: direction && `${active} ${direction}`,
      page: 1,
    }));
  }

  protected turnTo(page: number): void {
    this.query.update((query) => ({ ...query, page }));
  }
}
