import { HttpClient } from '@angular/common/http';
import { Injectable, inject } from '@angular/core';
import { toResult } from 'ngx-stateful-view';
import { BehaviorSubject, Observable, defer, finalize, first, switchMap, tap } from 'rxjs';
import type { Tasting } from '../../api/contract';

@Injectable({ providedIn: 'root' })
export class TastingApi {
  readonly #http = inject(HttpClient);
  /** The visitor may be back at the list before a write ends, so the write itself tells the list. */
  readonly #changed = new BehaviorSubject<void>(undefined);
  readonly #writesUnderWay = new BehaviorSubject(0);

  readonly list$ = this.#changed.pipe(
    switchMap(() => this.#http.get<Tasting[]>('/api/tastings').pipe(toResult())),
  );

  /** Waits for the writes. An editor that opened on the old title would save that again. */
  get(id: string): Observable<Tasting> {
    return this.#writesUnderWay.pipe(
      first((count) => count === 0),
      switchMap(() => this.#http.get<Tasting>(`/api/tastings/${encodeURIComponent(id)}`)),
    );
  }

  grapes(): Observable<string[]> {
    return this.#http.get<string[]>('/api/grapes');
  }

  /** A tasting with the id 0 is new. */
  save(tasting: Tasting): Observable<Tasting> {
    return this.#write(this.#http.post<Tasting>(`/api/tastings/${tasting.id || ''}`, tasting));
  }

  remove(id: number): Observable<unknown> {
    return this.#write(this.#http.delete(`/api/tastings/${id}`));
  }

  #write<T>(request: Observable<T>): Observable<T> {
    const count = (by: number): void => this.#writesUnderWay.next(this.#writesUnderWay.value + by);
    return defer(() => {
      count(1);
      return request.pipe(
        tap(() => this.#changed.next()),
        finalize(() => count(-1)),
      );
    });
  }
}
