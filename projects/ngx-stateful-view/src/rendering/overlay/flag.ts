import { Signal, computed, isSignal, untracked } from '@angular/core';
import { isNullish } from '../../core/support/values';

/** What an overlay makes of its input: a source, or only whether it is busy. */
export interface Reading {
  readonly source: unknown;
  /** Whether it is busy, or `undefined` if the input is no flag. */
  busy(): boolean | undefined;
}

const BUSY = /* @__PURE__ */ computed(() => sourceValueOf(true));
const AT_REST = /* @__PURE__ */ computed(() => sourceValueOf(false));

export function read(input: unknown): Reading {
  if (typeof input === 'boolean' || isNullish(input)) {
    return { source: input ? BUSY : AT_REST, busy: () => !!input };
  }
  return isSignal(input) ? readSignal(input) : { source: input, busy: () => undefined };
}

/** A signal of `undefined` is loading, and any value is content. */
function sourceValueOf(busy: boolean): true | undefined {
  return busy ? undefined : true;
}

/** Only its values tell what a signal is. At first, `null` is a flag and `undefined` is loading. */
function readSignal(input: Signal<unknown>): Reading {
  let holds: 'flags' | 'data' | undefined;
  const flag = computed(() => {
    try {
      const value = input();
      if (typeof value === 'boolean') holds = 'flags';
      else if (!isNullish(value)) holds = 'data';
      else if (value === undefined) holds ??= 'data';
      if (holds !== 'data') return !!value;
    } catch {
      // The source throws it again, where it is a failure.
    }
    return undefined;
  });
  return {
    source: computed(() => {
      const busy = flag();
      return busy === undefined ? input() : sourceValueOf(busy);
    }),
    busy: () => untracked(flag),
  };
}
