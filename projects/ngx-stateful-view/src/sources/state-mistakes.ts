/** Development checks of a state object. */
import { isSignal } from '@angular/core';
import type { Load } from '../core/load/load';
import { describe, misuse } from '../core/support/errors';
import { isNullish } from '../core/support/values';
import type { LoadState } from './source';

const FIELDS = ['value', 'loading', 'error', 'loaded'] as const;

const lastMistakes = /* @__PURE__ */ new WeakMap<object, string | undefined>();

/** Whether the state is malformed. A mistake is reported once for as long as a connection has it. */
export function rejectsState(load: Load, connection: object, state: LoadState<unknown>): boolean {
  const known = lastMistakes.get(connection);
  const mistake = findMistake(state);
  lastMistakes.set(connection, mistake);
  if (mistake && mistake !== known) load.misused(misuse(mistake));
  return !!mistake;
}

function findMistake(state: LoadState<unknown>): string | undefined {
  const shape = 'A state is { value, loading, error, loaded? }.';
  if (typeof state !== 'object' || !state) return `the state is ${describe(state)}. ${shape}`;
  const unknown = Object.keys(state).find((key) => !(FIELDS as readonly string[]).includes(key));
  if (unknown) return `the state has a field "${unknown}". ${shape}`;
  for (const name of FIELDS) {
    const field = state[name];
    if (!(name in state) && (name === 'value' || name === 'loading')) {
      return `the state has no "${name}". ${shape}`;
    }
    if (isSignal(field)) return `"${name}" of the state is a signal. Call it, as in ${name}().`;
    if (name.startsWith('load') && !isNullish(field) && typeof field !== 'boolean') {
      return `"${name}" of the state must be true or false, but it is ${describe(field)}.`;
    }
  }
  return undefined;
}
