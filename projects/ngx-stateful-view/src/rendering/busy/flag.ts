import { computed, isSignal } from '@angular/core';
import { isNullish } from '../../core/support/values';

/** The key that an overlay has been given. */
export interface Keyed {
  readonly key: unknown;
}

/** An action, as an overlay sees it. Only this refers to actions, so unused ones are not shipped. */
export interface ActionLink {
  /** Each press of its button is a write of its own, so being busy stops none. */
  readonly queues: boolean;
  isBusy(keyed: Keyed | undefined): boolean;
  /** Whether the line of a failure is still there. */
  isFailed(keyed: Keyed | undefined): boolean;
  /** An overlay has a key, which is a mistake unless the action has one. */
  expectKey(): void;
  /** Keeps the stack off an element that has failed. Returns what ends that. */
  keepClear(element: Element): () => void;
  /** In development, shows a state without a run. */
  preview(state: 'busy' | 'failed' | undefined): void;
}

/** What `action()` returns. */
export interface HasLink {
  /** Not public API. */
  readonly ɵlink: ActionLink;
}

/** Whether an overlay's input says busy, or `undefined` while it is a source. It may be a signal. */
export type Flag = () => boolean | undefined;

/** A TanStack query is a proxy that gives something for any name. */
export function linkOf(input: unknown): ActionLink | undefined {
  return Object.hasOwn(Object(input), 'ɵlink') ? (input as HasLink).ɵlink : undefined;
}

/** `afterSource`: the last input was a source, so `null` is the lack of one, and no flag. */
export function flagOf(input: unknown, keyed?: Keyed, afterSource?: boolean): Flag {
  const link = linkOf(input);
  if (link) return computed(() => link.isBusy(keyed));
  if (isSignal(input)) return flagOfSignal(input);
  const isFlag = typeof input === 'boolean' || (isNullish(input) && !afterSource);
  return () => (isFlag ? !!input : undefined);
}

/** Only its values tell what a signal is. At first, `null` is a flag and `undefined` is loading. */
function flagOfSignal(input: () => unknown): Flag {
  let holdsData: boolean | undefined;
  return computed(() => {
    try {
      const value = input();
      if (!isNullish(value)) holdsData = typeof value !== 'boolean';
      else if (value === undefined) holdsData ??= true;
      return holdsData ? undefined : !!value;
    } catch {
      // As a source, it throws that again, where it is a failure.
      return undefined;
    }
  });
}
