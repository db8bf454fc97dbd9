import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Result, StatefulView, toResult } from 'ngx-stateful-view';
import { Observable, Subject, merge, startWith, switchMap } from 'rxjs';
import type { Wine } from '../../api/contract';
import { Cellar } from '../cellar';
import { WineRow } from '../shell/wine-row';

@Component({
  selector: 'app-wine-results',
  imports: [StatefulView, WineRow],
  templateUrl: './wine-results.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class WineResults {
  private readonly cellar = inject(Cellar);
  private readonly idle$ = new Subject<Result<Wine[]>>();
  protected readonly refresh$ = new Subject<void>();

  // toResult() makes each request a loading Result, and then a success or an error.
  protected readonly wines$: Observable<Result<Wine[]>> = merge(
    this.idle$,
    this.refresh$.pipe(
      startWith(undefined),
      switchMap(() => this.cellar.wines(5).pipe(toResult())),
    ),
  );

  protected startOver(): void {
    this.idle$.next(Result.idle());
    this.refresh$.next();
  }
}
