import { httpResource } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, inject, resource } from '@angular/core';
import { rxResource, takeUntilDestroyed, toSignal } from '@angular/core/rxjs-interop';
import { Store } from '@ngrx/store';
import { injectQuery } from '@tanstack/angular-query-experimental';
import { StatefulView, combine, fromQuery, fromState, toResult } from 'ngx-stateful-view';
import { BehaviorSubject, firstValueFrom, switchMap } from 'rxjs';
import type { Wine } from '../../api/contract';
import { Cellar } from '../cellar';
import { WineFlags } from './wine-flags';
import { wineFeature, winesChanged } from './wine-store';

type Value = Wine[] | { wines: Wine[] };

@Component({
  selector: 'app-source-cards',
  imports: [StatefulView],
  templateUrl: './source-cards.html',
  styleUrl: './source-cards.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SourceCards {
  private readonly store = inject(Store);
  private readonly flags = new WineFlags();
  private readonly storeLoads = new BehaviorSubject<void>(undefined);
  private readonly wines$ = inject(Cellar).wines(3);
  private readonly fetchWines = (): Promise<Wine[]> => firstValueFrom(this.wines$);
  private readonly query = injectQuery(() => ({
    queryKey: ['wines'],
    queryFn: this.fetchWines,
    retry: false,
  }));

  protected readonly kinds = [
    { name: 'Observable', source: this.wines$ },
    { name: 'Results', source: this.wines$.pipe(toResult()) },
    { name: 'Promise', source: this.fetchWines() },
    { name: 'Loader', source: this.fetchWines },
    { name: 'Signal', source: toSignal(this.wines$) },
    { name: 'resource', source: resource({ loader: this.fetchWines }) },
    { name: 'rxResource', source: rxResource({ stream: () => this.wines$ }) },
    { name: 'httpResource', source: httpResource<Wine[]>(() => '/api/wines?limit=3') },
    { name: 'TanStack', source: fromQuery(this.query) },
    {
      name: 'fromState',
      source: fromState(
        () => ({
          value: this.flags.wines(),
          loading: this.flags.busy(),
          error: this.flags.failure(),
        }),
        { reload: () => this.flags.load() },
      ),
    },
    { name: 'combine', source: combine({ wines: this.wines$, user: Promise.resolve('guest') }) },
    {
      name: 'NgRx',
      source: this.store.select(wineFeature.selectResult),
      onReload: (): void => this.storeLoads.next(),
    },
  ];

  protected readonly winesIn = (value: Value): Wine[] => ('wines' in value ? value.wines : value);
  protected readonly hasWines = (value: Value): boolean => this.winesIn(value).length > 0;

  constructor() {
    // What an NgRx effect would do.
    this.storeLoads
      .pipe(
        switchMap(() => this.wines$.pipe(toResult())),
        takeUntilDestroyed(),
      )
      .subscribe((result) => this.store.dispatch(winesChanged({ result })));
  }
}
