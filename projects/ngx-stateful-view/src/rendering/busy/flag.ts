import { Signal, computed, isSignal, untracked } from '@angular/core';
import type { StageRef } from '../../core/config/extensions';
import { isNullish } from '../../core/support/values';

/** The key that an overlay has been given. */
export interface Keyed {
  readonly key: unknown;
}

/** An action, as an overlay sees it. Only this refers to actions, so unused ones are not shipped. */
export interface Write {
  isBusy(keyed: Keyed | undefined): boolean;
  /** Offers the stage as a place for the notice of a failure. Returns what withdraws that. */
  offer(stage: StageRef, keyed: Keyed | undefined): () => void;
  /** In development, shows a state without a run. */
  force(stage: StageRef, state: 'busy' | 'failed' | undefined): void;
}

/** What `action()` returns. */
export interface HasWrite {
  /** Not public API. */
  readonly ɵwrite: Write;
}

/** What an overlay makes of its input: a source, or only whether it is busy. */
export interface Reading {
  readonly source: unknown;
  readonly write?: Write;
  /** It is a value that Angular hands over, so only a change detection shows that it has changed. */
  readonly lags?: boolean;
  /** Whether it is busy, or `undefined` if the input is no flag. */
  busy(): boolean | undefined;
}

const BUSY = /* @__PURE__ */ computed(() => sourceValueOf(true));
const AT_REST = /* @__PURE__ */ computed(() => sourceValueOf(false));

/** `afterData`: the last input was a source, so `null` is the lack of one, and no flag. */
export function read(input: unknown, keyed?: Keyed, afterData?: boolean): Reading {
  if (typeof input === 'boolean' || (isNullish(input) && !afterData)) {
    return { source: input ? BUSY : AT_REST, lags: true, busy: () => !!input };
  }
  if (isSignal(input)) return readSignal(input);
  if (!hasWrite(input)) return { source: input, busy: () => undefined };
  const write = input.ɵwrite;
  return { ...readSignal(computed(() => write.isBusy(keyed))), write };
}

/** A TanStack query is a proxy that gives something for any name. */
function hasWrite(input: unknown): input is HasWrite {
  return Object.hasOwn(Object(input), 'ɵwrite');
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
