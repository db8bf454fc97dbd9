import { HttpClient } from '@angular/common/http';
import { Injectable, inject } from '@angular/core';
import { toResult } from 'ngx-stateful-view';
import { BehaviorSubject, Observable, switchMap, tap } from 'rxjs';
import type { Tasting } from '../../api/contract';

@Injectable({ providedIn: 'root' })
export class TastingApi {
  readonly #http = inject(HttpClient);
  /** The visitor may be back at the list before a write ends, so the write itself tells the list. */
  readonly #changed = new BehaviorSubject<void>(undefined);

  readonly list$ = this.#changed.pipe(
    switchMap(() => this.#http.get<Tasting[]>('/api/tastings').pipe(toResult())),
  );

  get(id: string): Observable<Tasting> {
    return this.#http.get<Tasting>(`/api/tastings/${encodeURIComponent(id)}`);
  }

  grapes(): Observable<string[]> {
    return this.#http.get<string[]>('/api/grapes');
  }

  /** A tasting with the id 0 is new. */
  save(tasting: Tasting): Observable<Tasting> {
    return this.#http
      .post<Tasting>(`/api/tastings/${tasting.id || ''}`, tasting)
      .pipe(tap(() => this.#changed.next()));
  }

  remove(id: number): Observable<unknown> {
    return this.#http.delete(`/api/tastings/${id}`).pipe(tap(() => this.#changed.next()));
  }
}
