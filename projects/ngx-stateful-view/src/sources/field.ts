import { EffectRef, untracked } from '@angular/core';
import { sizeOf } from '../core/load/decide';
import type { Load } from '../core/load/load';
import { isUnsetInput, rootEffect } from '../core/support/effects';

/** How far into a value that is made anew its parts are compared. */
const MAX_DEPTH = 5;

interface Reading {
  readonly value: unknown;
  /** The field has changed when one of these has. */
  readonly traits: readonly unknown[];
}

/** Gives a tracked load the value that the application's class keeps. */
export class Field {
  readonly #load: Load;
  readonly #get: () => unknown;
  /** Those of the value that the load has. There are none before the first delivery. */
  #traits?: Reading['traits'];
  #watcher?: EffectRef;

  constructor(load: Load, get: () => unknown) {
    this.#load = load;
    this.#get = get;
  }

  /** Hands the value to `succeed`, and follows the field for as long as the load keeps a value. */
  deliver(succeed: (value: unknown) => void): void {
    const now = untracked(() => this.#read());
    if (!now) return;
    this.#traits = now.traits;
    this.close();
    // A signal may change while no view is checked.
    this.#watcher = rootEffect(this.#load.injector, () => this.poll());
    succeed(now.value);
  }

  poll(): void {
    const load = this.#load;
    const last = this.#traits;
    // Without a value the owner is new, or access was refused, and the field may hold old data.
    if (!last || !load.facts.valueVersion) return;
    const now = this.#read();
    if (!now || sameItems(now.traits, last)) return;
    this.#traits = now.traits;
    const { loading, ended, hasContent, failure, custom } = load.facts;
    // A class that clears its rows for the next request has not found that there are none.
    const status = { loading, ended: !loading || (ended && !hasContent), failure, custom };
    load.note({ type: 'edited', value: now.value });
    untracked(() => load.send({ type: 'observed', status }));
  }

  /** The field is the one copy, so the next check undoes an edit that was not made there. */
  edited(): void {
    this.#traits &&= [];
  }

  close(): void {
    this.#watcher?.destroy();
  }

  /** The application's test may look at any depth. If it throws, the load's own call reports that. */
  #verdictOn(value: unknown): unknown {
    const { options, defaults } = this.#load;
    try {
      return !!(options.hasContent ?? defaults.hasContent)?.(value as NonNullable<unknown>);
    } catch {
      return undefined;
    }
  }

  /** Fails the load, and gives nothing, if the application's function throws. */
  #read(): Reading | undefined {
    try {
      const value = this.#get();
      return { value, traits: [...traitsOf(value, this.#get()), this.#verdictOn(value)] };
    } catch (error) {
      // The inputs are set before a view is checked, which reads the field again.
      if (isUnsetInput(error)) return { value: undefined, traits: [] };
      this.#load.note({ type: 'dropped' });
      untracked(() => this.#load.misused(error as Error));
      return undefined;
    }
  }
}

/**
 * What to compare with the next reading, given two that were taken together. A function such as
 * `() => rows.filter(…)` makes a new object each time. Taken for news, that would have the page
 * checked for ever, so it counts by its parts alone.
 */
function traitsOf(value: unknown, again: unknown, seen = new Set(), depth = 0): unknown[] {
  const size = sizeOf(value);
  if (Object.is(value, again)) {
    // A list may grow in place, also as a field of a page.
    const fields = depth === 0 && size === undefined ? partsOf(value) : [];
    return [value, size, ...fields.flatMap((field) => [field, sizeOf(field)])];
  }
  // Rows may point at their group, and that at all its rows.
  if (depth === MAX_DEPTH || seen.has(value)) return [];
  seen.add(value);
  const others = partsOf(again);
  return [
    size,
    ...partsOf(value).flatMap((part, at) => traitsOf(part, others[at], seen, depth + 1)),
  ];
}

function partsOf(value: unknown): unknown[] {
  if (value instanceof Map || value instanceof Set) return [...value];
  if (value instanceof Date) return [value.getTime()];
  return typeof value === 'object' && value ? Object.values(value) : [];
}

function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, at) => Object.is(item, b[at]));
}
