import { inject, signal } from '@angular/core';
import { Subscription } from 'rxjs';
import type { Wine } from '../../api/contract';
import { Cellar } from '../cellar';

/** A load as many applications already hold it. It knows nothing of the library. */
export class WineFlags {
  readonly wines = signal<Wine[]>([]);
  readonly busy = signal(false);
  readonly failure = signal<unknown>(null);
  readonly #wines$ = inject(Cellar).wines(3);
  #request?: Subscription;

  constructor() {
    this.load();
  }

  load(): void {
    this.#request?.unsubscribe();
    this.busy.set(true);
    this.failure.set(null);
    this.#request = this.#wines$.subscribe({
      next: (wines) => this.wines.set(wines),
      error: (error: unknown) => this.failure.set(error),
    });
    this.#request.add(() => this.busy.set(false));
  }
}
