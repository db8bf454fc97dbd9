import { Signal, WritableSignal, signal, untracked } from '@angular/core';

/** Signals over plain values. Each is made only once somebody asks for it. */
export class LazySignals<V extends object> {
  readonly #signals: { [K in keyof V]?: WritableSignal<V[K]> } = {};
  readonly #read: () => V;

  constructor(read: () => V) {
    this.#read = read;
  }

  get<K extends keyof V>(key: K): Signal<V[K]> {
    return (this.#signals[key] ??= signal(this.#read()[key])).asReadonly();
  }

  refresh(): void {
    const values = this.#read();
    // A source may emit while a template or a computed runs, where Angular forbids writes.
    for (const key in this.#signals) untracked(() => this.#signals[key]?.set(values[key]));
  }
}
