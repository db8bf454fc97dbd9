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

  values(): T[] {
    return [...this.#byOwner.values()].flatMap((byKey) => [...byKey.values()]);
  }
}

/** A slot has a set for as long as that has items. */
export class SlotSets<T> extends Slots<Set<T>> {
  add(slot: Slot, item: T): void {
    this.set(slot, (this.get(slot) ?? new Set<T>()).add(item));
  }

  delete(slot: Slot, item: T): void {
    const items = this.get(slot);
    if (items?.delete(item) && !items.size) this.set(slot, undefined);
  }

  items(): T[] {
    return this.values().flatMap((items) => [...items]);
  }
}
