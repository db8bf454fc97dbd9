import { EffectRef, EnvironmentInjector, Injector, effect, untracked } from '@angular/core';
import { messageOf } from './values';

/** Unlike a view's effect, this one runs before change detection, so it can still mark views. */
export function rootEffect(injector: Injector, run: () => void): EffectRef {
  return untracked(() =>
    effect(run, { injector: injector.get(EnvironmentInjector), manualCleanup: true }),
  );
}

/** Runs once, at the next change detection. For a component's injector, its inputs are set by then. */
export function afterInputs(injector: Injector, run: () => void): void {
  untracked(() => effect(() => untracked(run), { injector }));
}

/** NG0950 to NG0952: a required input, query or model was read before Angular had set it. */
export function isUnsetInput(error: unknown): boolean {
  return /^NG095[012]\b/.test(messageOf(error));
}
