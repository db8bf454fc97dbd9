import { DestroyRef, EnvironmentInjector, InjectionToken } from '@angular/core';
import type { Failure } from '../../core/config/load-ref';
import type { Notice } from '../../rendering/notice/stack-view';
import type { Run } from './runs';
import { Slot, Slots } from './slots';
import { Stack } from './stack';

/** Failures that have been told, each by what ends it. */
type Told = Map<() => void, Pick<Run, 'snapshot' | 'label'>>;

/** What destroyed components have left on screen, by the code of their action's function. */
const LEFT = /* @__PURE__ */ new InjectionToken('', {
  factory: () => new Map<string, Slots<Told>>(),
});

/** The failures of one action. Its lines outlive the component, so it holds nothing of that. */
export class Failures {
  readonly told = new Slots<Told>();
  /** The last of each owner, whatever its key. */
  readonly #last = new Slots<{ run: Slot; failure: Failure }>();
  /** Those of the same action in an earlier component, as in a dialog that is opened again. */
  readonly #inherited?: Slots<Told>;

  constructor(
    private readonly application: EnvironmentInjector,
    code: string,
    life: DestroyRef,
  ) {
    const left = application.get(LEFT);
    this.#inherited = left.get(code);
    // A failure that comes later may not have been seen, so the next component does not end it.
    life.onDestroy(() => this.told.values().length && left.set(code, this.told.copy()));
  }

  lastOf(owner: () => string): Failure | undefined {
    return this.#last.has(owner) ? this.#last.get({ owner: owner(), key: '' })?.failure : undefined;
  }

  setLast({ owner, key }: Slot, failure: Failure | undefined): void {
    this.#last.set({ owner, key: '' }, failure && { run: { owner, key }, failure });
  }

  /** Marks the run's elements. Without a notice, the application has told it. */
  tell(run: Run, notice: Notice | undefined): void {
    const { owner, key, snapshot, label } = run;
    const slot = { owner, key };
    const told: Told = this.told.get(slot) ?? new Map();
    const end = (): void => {
      remove?.();
      told.delete(end);
      if (!told.size) this.told.set(slot, undefined);
    };
    const remove = notice && this.application.get(Stack).add(notice, end);
    this.told.set(slot, told.set(end, { snapshot, label }));
  }

  /** Ends the failures that the run succeeds: all of its slot, or only those that it repeats. */
  supersede(run: Run, onlyRepeats: boolean): void {
    // In a dialog, only the label tells one record from another.
    const inherited = [...(this.#inherited?.get(run) ?? [])];
    const sameRecord = inherited.filter(([, { label }]) => label === run.label);
    for (const [end, { snapshot }] of [...sameRecord, ...(this.told.get(run) ?? [])]) {
      if (!onlyRepeats || snapshot === run.snapshot) end();
    }
    if (this.#last.get({ ...run, key: '' })?.run.key === run.key) this.setLast(run, undefined);
  }

  reset(): void {
    for (const told of this.told.values()) for (const end of told.keys()) end();
    for (const { run } of this.#last.values()) this.setLast(run, undefined);
  }
}
