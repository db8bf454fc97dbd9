// The application code that the manual's examples import as './wine'.
import { HttpClient } from '@angular/common/http';
import { Component, Injectable, inject } from '@angular/core';
import { Routes } from '@angular/router';
import { Observable } from 'rxjs';

export interface Wine {
  id: number;
  name: string;
  grape: string;
}

export interface WinePage {
  wines: Wine[];
  page: number;
  total: number;
}

export interface WineQuery {
  term: string;
  order: string;
  page: number;
}

@Injectable({ providedIn: 'root' })
export class WineApi {
  readonly #http = inject(HttpClient);

  list = (): Observable<Wine[]> => this.search('');
  get = (id: string): Observable<Wine> => this.#http.get<Wine>(`/api/wines/${id}`);
  add = (name: string): Observable<Wine> => this.#http.post<Wine>('/api/wines', { name });
  save = (wine: Wine): Observable<Wine> => this.#http.put<Wine>(`/api/wines/${wine.id}`, wine);
  grapes = (): Observable<string[]> => this.#http.get<string[]>('/api/grapes');
  remove = (id: number): Observable<void> => this.#http.delete<void>(`/api/wines/${id}`);
  search = (term: string): Observable<Wine[]> =>
    this.#http.get<Wine[]>('/api/wines', { params: { term } });
  find = (query: WineQuery): Observable<WinePage> =>
    this.#http.get<WinePage>('/api/pages', { params: { ...query } });
  browse = (query: Omit<WineQuery, 'order'>): Observable<{ items: Wine[]; total: number }> =>
    this.#http.get<{ items: Wine[]; total: number }>('/api/items', { params: { ...query } });
  page = (term: string, page: number): Observable<WinePage> => this.find({ term, page, order: '' });
}

@Injectable({ providedIn: 'root' })
export class Toasts {
  show(text: string): void {
    document.body.append(text);
  }
}

export declare const PAGES: Routes;
export declare const loadWines: () => { type: string };
export declare const selectWines: (state: object) => Wine[];
export declare const selectLoading: (state: object) => boolean;
export declare const selectError: (state: object) => string | null;

@Component({ template: '' })
export class WineList {}

@Component({ template: '' })
export class MyErrorView {}

@Component({ template: '' })
export class Spinner {}
