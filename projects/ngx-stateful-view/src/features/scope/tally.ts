import { Signal, signal, untracked } from '@angular/core';
import type { LoadRef } from '../../core/config/load-ref';

/** Counts the distinct loads of some views, at a cost that does not depend on their number. */
export class Tally {
  readonly #count = signal(0);
  readonly count: Signal<number> = this.#count.asReadonly();
  readonly #loadOf = new WeakMap<object, LoadRef | undefined>();
  readonly #viewsOf = new Map<LoadRef, number>();

  /** Without a load, the view does not count. */
  set(view: object, load: LoadRef | undefined): void {
    const before = this.#loadOf.get(view);
    if (load === before) return;
    if (before) this.#add(before, -1);
    if (load) this.#add(load, 1);
    this.#loadOf.set(view, load);
    // A source may emit while a template or a computed runs, where Angular forbids writes.
    untracked(() => this.#count.set(this.#viewsOf.size));
  }

  #add(load: LoadRef, views: number): void {
    const sum = (this.#viewsOf.get(load) ?? 0) + views;
    if (sum) this.#viewsOf.set(load, sum);
    else this.#viewsOf.delete(load);
  }
}
