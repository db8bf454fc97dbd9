import { Injectable } from '@angular/core';

let latestOwner = 0;

/** Owners are numbered in the order in which they come, across all loads. */
export function nextOwner(): number {
  return ++latestOwner;
}

/** Lets an edit that a write has caused tell whether a load's owner is younger than that write. */
@Injectable({ providedIn: 'root' })
export class OwnerClock {
  #latestKnown = Infinity;

  /** Call it as a write begins. What it returns runs a callback of that write. */
  mark(): <T>(callback: () => T) => T {
    const then = latestOwner;
    return (callback) => {
      const outer = this.#latestKnown;
      this.#latestKnown = then;
      try {
        return callback();
      } finally {
        this.#latestKnown = outer;
      }
    };
  }

  /** Whether this owner came after the start of the write whose callback is running. */
  isTooNew(owner: number): boolean {
    return owner > this.#latestKnown;
  }
}
