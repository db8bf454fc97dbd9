import { ChangeDetectionStrategy, Component, inject, linkedSignal, signal } from '@angular/core';
import { StatefulView, loadEach } from 'ngx-stateful-view';
import type { WinePage } from '../../api/contract';
import { Cellar } from '../cellar';
import { WineRow } from '../shell/wine-row';

@Component({
  selector: 'app-wine-search',
  imports: [StatefulView, WineRow],
  templateUrl: './wine-search.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class WineSearch {
  private readonly cellar = inject(Cellar);

  protected readonly term = signal('');
  // A new object on each click, so that a page that failed can be asked for again.
  protected readonly query = linkedSignal(() => ({ term: this.term(), page: 1 }));
  protected readonly hits = loadEach(
    this.query,
    ({ term, page }) => this.cellar.search(term, page),
    {
      key: ({ term }) => term,
    },
  );
  protected readonly hasWines = (hits: WinePage): boolean => hits.wines.length > 0;

  protected turn(shown: WinePage, by: number): void {
    const page = shown.page + by;
    if (page >= 1 && page <= shown.pages) this.query.set({ term: this.term(), page });
  }
}
