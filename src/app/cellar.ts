import { HttpClient } from '@angular/common/http';
import { Injectable, inject } from '@angular/core';
import { Observable } from 'rxjs';
import type { Wine, WinePage } from '../api/contract';

@Injectable({ providedIn: 'root' })
export class Cellar {
  readonly #http = inject(HttpClient);

  wines(limit?: number): Observable<Wine[]> {
    return this.#http.get<Wine[]>('/api/wines', { params: limit ? { limit } : {} });
  }

  search(term: string, page: number): Observable<WinePage> {
    return this.#http.get<WinePage>('/api/search', { params: { term, page } });
  }
}
