import { HttpClient } from '@angular/common/http';
import { Injectable, inject } from '@angular/core';
import { Observable } from 'rxjs';
import type { Note, Wine, WineDetail, WinePage } from '../api/contract';

@Injectable({ providedIn: 'root' })
export class Cellar {
  readonly #http = inject(HttpClient);

  wines(limit?: number): Observable<Wine[]> {
    return this.#http.get<Wine[]>('/api/wines', { params: limit ? { limit } : {} });
  }

  /** Every wine. A browser queues requests for one address, so each region names itself. */
  winesFor(region: string): Observable<Wine[]> {
    return this.#http.get<Wine[]>('/api/wines', { params: { region } });
  }

  wine(id: string): Observable<WineDetail> {
    return this.#http.get<WineDetail>(`/api/wines/${encodeURIComponent(id)}`);
  }

  addNote(wine: Wine, text: string): Observable<Note> {
    return this.#http.post<Note>(`/api/wines/${wine.id}/notes`, { text });
  }

  deleteNote(wine: Wine, note: Note): Observable<unknown> {
    return this.#http.delete(`/api/wines/${wine.id}/notes/${note.id}`);
  }

  search(term: string, page: number, order = ''): Observable<WinePage> {
    return this.#http.get<WinePage>('/api/search', { params: { term, page, order } });
  }

  order(wine: string): Observable<unknown> {
    return this.#http.post('/api/orders', { wine });
  }
}
