import type { Cause } from '../config/features';
import type { BuiltInState } from '../config/options';

interface Questions {
  readonly hasContent: boolean;
  readonly loading: boolean;
  readonly failure: object | undefined;
  readonly ended: boolean;
  readonly steady: boolean;
  readonly cause: Cause | undefined;
}

/** The decision tree. */
export function decide(facts: Questions): BuiltInState {
  if (facts.hasContent) return 'content';
  if (facts.loading && !runsBehind(facts)) return 'loading';
  if (facts.failure) return 'error';
  return facts.ended ? 'empty' : 'idle';
}

/** Whether the outcome of the last load stays on screen during this one. */
function runsBehind({ failure, ended, steady, cause }: Questions): boolean {
  return failure ? cause === 'retry' || (steady && cause !== 'asked') : steady && ended;
}

/** The number of items in an array, a Map or a Set. */
export function sizeOf(value: unknown): number | undefined {
  if (Array.isArray(value)) return value.length;
  return value instanceof Map || value instanceof Set ? value.size : undefined;
}

/** The default `hasContent`. `0`, `false` and `{}` are content. */
export function isNotEmpty(value: unknown): boolean {
  return value !== '' && sizeOf(value) !== 0;
}
