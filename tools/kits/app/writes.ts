import { HttpClient } from '@angular/common/http';
import { Directive, inject, signal } from '@angular/core';
import { action } from 'ngx-stateful-view';

/** The class of every kit's page of writes. The address says which part it shows, as in `?table`. */
@Directive()
export class Writes {
  readonly #http = inject(HttpClient);
  readonly part = location.search.slice(1);
  readonly ids = Array.from({ length: 50 }, (_, at) => at + 1);
  readonly remove = action((id: number) => this.#http.post('/api/remove', { id }), {
    key: (id) => id,
    label: (id) => `Wine ${id}`,
    message: 'Could not delete the wine.',
  });
  readonly save = action(() => this.#http.post('/api/save', {}), {
    message: 'Could not save the wine.',
  });
  readonly isOpen = signal(false);

  submit(event: Event): void {
    event.preventDefault();
    void this.save.run();
  }
}
