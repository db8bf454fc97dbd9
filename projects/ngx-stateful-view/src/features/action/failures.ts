import { DestroyRef, EnvironmentInjector, InjectionToken } from '@angular/core';
import type { Failure } from '../../core/config/load-ref';
import type { Notice } from '../../rendering/notice/stack-view';
import { idOf } from './compare';
import type { Run } from './runs';
import { Slot, SlotSets, Slots } from './slots';
import { Stack } from './stack';

/** A failure that has been told. */
interface Told {
  readonly snapshot: string;
  /** Where the same action of a later component finds its line. */
  readonly shared?: Slot;
  end(): void;
}

/** The lines of destroyed components, as of a dialog that may be opened again. */
const LEFT = /* @__PURE__ */ new InjectionToken('', { factory: () => new SlotSets<Told>() });

/** The failures of one action. Its lines outlive the component, so it holds nothing of that. */
export class Failures {
  readonly told = new SlotSets<Told>();
  /** The last of each owner, whatever its key. */
  readonly #last = new Slots<{ run: Slot; failure: Failure }>();
  readonly #left: SlotSets<Told>;
  #isLeft = false;

  /** A later action of the same `name` can end the lines that this one leaves behind. */
  constructor(
    private readonly application: EnvironmentInjector,
    private readonly name: string,
    life: DestroyRef,
  ) {
    this.#left = application.get(LEFT);
    life.onDestroy(() => {
      this.#isLeft = true;
      for (const told of this.told.items()) this.#leave(told);
    });
  }

  lastOf(owner: () => string): Failure | undefined {
    return this.#last.has(owner) ? this.#last.get({ owner: owner(), key: '' })?.failure : undefined;
  }

  setLast({ owner, key }: Slot, failure: Failure | undefined): void {
    this.#last.set({ owner, key: '' }, failure && { run: { owner, key }, failure });
  }

  /** Marks the run's elements. Without a notice, the application has told it. */
  tell(run: Run, notice: Notice | undefined): void {
    const { owner, key, snapshot } = run;
    const shared = notice && this.#sharedSlotOf(run);
    const end = (): void => {
      remove?.();
      this.told.delete({ owner, key }, told);
      if (shared) this.#left.delete(shared, told);
    };
    const remove = notice && this.application.get(Stack).add(notice, end);
    const told = { snapshot, shared, end };
    this.told.add(run, told);
    if (this.#isLeft) this.#leave(told);
  }

  /** Ends the failures that the run succeeds: all of its slot, or only those that it repeats. */
  supersede(run: Run, onlyRepeats: boolean): void {
    const left = this.#left.get(this.#sharedSlotOf(run));
    for (const { snapshot, end } of [...(left ?? []), ...(this.told.get(run) ?? [])]) {
      if (!onlyRepeats || snapshot === run.snapshot) end();
    }
    if (this.#last.get({ ...run, key: '' })?.run.key === run.key) this.setLast(run, undefined);
  }

  reset(): void {
    for (const told of this.told.items()) told.end();
    for (const { run } of this.#last.values()) this.setLast(run, undefined);
  }

  #leave(told: Told): void {
    if (told.shared) this.#left.add(told.shared, told);
  }

  /** In a dialog, only the label tells one record from another. */
  #sharedSlotOf({ owner, key, label }: Run): Slot {
    return { owner, key: `${this.name} ${key} ${idOf(label)}` };
  }
}
