import { HttpClient } from '@angular/common/http';
import { Directive, inject, signal } from '@angular/core';
import { StatefulViewScope, action, stateful } from 'ngx-stateful-view';

/** The class of every kit's page. Only the templates differ. */
@Directive()
export class Screen {
  readonly #http = inject(HttpClient);
  readonly scope = inject(StatefulViewScope);
  readonly wines = stateful(this.#http.get<string[]>('/api/wines'));
  readonly stock = stateful(this.#http.get<number>('/api/stock'));
  readonly notes$ = this.#http.get<string>('/api/notes');
  readonly save = action(() => this.#http.post('/api/save', {}), {
    message: 'Could not save the wine.',
  });
  readonly order = action(() => this.#http.post('/api/order', {}));
  readonly note = action(() => this.#http.post('/api/note', {}), {
    message: 'Could not keep the note.',
  });
  readonly remove = action((wine: string) => this.#http.post('/api/remove', { wine }), {
    key: (wine) => wine,
    label: (wine) => wine,
    message: 'Could not delete the wine.',
  });
  readonly isOpen = signal(false);

  submit(event: Event, write = this.save): void {
    event.preventDefault();
    void write.run();
  }
}
