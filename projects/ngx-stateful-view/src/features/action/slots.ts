import { signal } from '@angular/core';

/** The ids of an owner and a key. */
export interface Slot {
  readonly owner: string;
  readonly key: string;
}

/** A map by owner and key. Only `has()` is reactive. */
export class Slots<T> {
  readonly #byOwner = new Map<string, Map<string, T>>();
  readonly #version = signal(0);
  /** Setting the signal visits every row that reads it, so that is done once for many changes. */
  #wasRead = false;

  /** The owner is asked for only while there are entries, as it may be an input that is not set. */
  has(owner: () => string, key?: string): boolean {
    this.#version();
    this.#wasRead = true;
    const byKey = this.#byOwner.size ? this.#byOwner.get(owner()) : undefined;
    return !!byKey && (key === undefined || byKey.has(key));
  }

  get({ owner, key }: Slot): T | undefined {
    return this.#byOwner.get(owner)?.get(key);
  }

  /** Without a value, it deletes the entry. */
  set({ owner, key }: Slot, value: T | undefined): void {
    const byKey = this.#byOwner.get(owner) ?? new Map<string, T>();
    if (value) byKey.set(key, value);
    else byKey.delete(key);
    if (byKey.size) this.#byOwner.set(owner, byKey);
    else this.#byOwner.delete(owner);
    if (this.#wasRead) this.#version.update((version) => version + 1);
    this.#wasRead = false;
  }

  copy(): Slots<T> {
    const copy = new Slots<T>();
    for (const [owner, byKey] of this.#byOwner) copy.#byOwner.set(owner, new Map(byKey));
    return copy;
  }

  values(): T[] {
    return [...this.#byOwner.values()].flatMap((byKey) => [...byKey.values()]);
  }
}
