import { Signal, WritableSignal, signal, untracked } from '@angular/core';

/** A record of values, each of which gets a signal only once somebody asks for one. */
export class Readings<V extends object> {
  #signals?: { [K in keyof V]?: WritableSignal<V[K]> };

  constructor(public now: V) {}

  signal<K extends keyof V>(key: K): Signal<V[K]> {
    this.#signals ??= {};
    return (this.#signals[key] ??= signal(this.now[key])).asReadonly();
  }

  set(now: V): void {
    this.now = now;
    const signals = this.#signals;
    // A source may emit while a template or a computed runs, where Angular forbids writes.
    for (const key in signals) untracked(() => signals[key]?.set(now[key]));
  }
}
