import { Signal, signal, untracked } from '@angular/core';
import { misuse } from '../../core/support/errors';
import type { TransitionOptions, ViewStateMachine } from './view-state-machine';

/** A table of states and triggers that drives a `ViewStateMachine`. */
export interface Flow<State extends string, Trigger extends string> {
  readonly state: Signal<State>;
  /** Moves to the state that the trigger leads to, or returns `false` and changes nothing. */
  send(trigger: Trigger, options?: TransitionOptions): boolean;
  /** Whether the current state accepts the trigger. It is reactive, for `[disabled]`. */
  can(trigger: Trigger): boolean;
}

type Table = Readonly<Record<string, Readonly<Record<string, string>>>>;
type StateOf<T> = keyof T & string;
type TriggerOf<T> = { [State in keyof T]: keyof T[State] & string }[keyof T];

/**
 * Moves `machine` to `initial`, and from there by triggers. Each key of `table` is a state, and
 * maps the triggers that it accepts to the states that they lead to.
 */
export function createFlow<const T extends { [State in keyof T]: Record<string, StateOf<T>> }>(
  machine: ViewStateMachine,
  initial: NoInfer<StateOf<T>>,
  table: T,
): Flow<StateOf<T>, TriggerOf<T>>;
export function createFlow(
  machine: ViewStateMachine,
  initial: string,
  table: Table,
): Flow<string, string> {
  if (typeof ngDevMode === 'undefined' || ngDevMode) assertTable(initial, table);
  const state = signal(initial);
  const next = (from: string, trigger: string): string | undefined =>
    Object.hasOwn(table[from], trigger) ? table[from][trigger] : undefined;

  // Not transitionTo(): a flow is made in a field, before the templates have been added.
  machine.request(initial);

  return {
    state: state.asReadonly(),
    can: (trigger) => next(state(), trigger) !== undefined,
    send: (trigger, options) =>
      untracked(() => {
        const to = next(state(), trigger);
        if (to === undefined) return false;
        void machine.transitionTo(to, options);
        state.set(to);
        return true;
      }),
  };
}

function assertTable(initial: string, table: Table): void {
  const states = Object.keys(table);
  const used = [initial, ...Object.values(table).flatMap((triggers) => Object.values(triggers))];
  const missing = used.find((state) => !states.includes(state));
  if (missing !== undefined) {
    throw misuse(`the flow has no state "${missing}". Known states: ${states.join(', ')}.`);
  }
}
