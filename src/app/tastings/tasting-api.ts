import { HttpClient } from '@angular/common/http';
import { Injectable, inject } from '@angular/core';
import { Observable } from 'rxjs';
import type { Tasting } from '../../api/contract';

@Injectable({ providedIn: 'root' })
export class TastingApi {
  readonly #http = inject(HttpClient);

  list(): Observable<Tasting[]> {
    return this.#http.get<Tasting[]>('/api/tastings');
  }

  get(id: string): Observable<Tasting> {
    return this.#http.get<Tasting>(`/api/tastings/${encodeURIComponent(id)}`);
  }

  grapes(): Observable<string[]> {
    return this.#http.get<string[]>('/api/grapes');
  }

  /** A tasting with the id 0 is new. */
  save(tasting: Tasting): Observable<Tasting> {
    return this.#http.post<Tasting>(`/api/tastings/${tasting.id || ''}`, tasting);
  }

  remove(id: number): Observable<unknown> {
    return this.#http.delete(`/api/tastings/${id}`);
  }
}
