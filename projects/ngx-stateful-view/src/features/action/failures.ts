import type { EnvironmentInjector } from '@angular/core';
import type { Failure } from '../../core/config/load-ref';
import type { Notice } from '../../rendering/notice/stack-view';
import type { Run } from './runs';
import { Slot, Slots } from './slots';
import { Stack } from './stack';

/** The failures of one action. Its lines outlive the component, so it holds nothing of that. */
export class Failures {
  /** Those that have been told: for each, what ends it, and the snapshot of its arguments. */
  readonly told = new Slots<Map<() => void, string>>();
  /** The last of each owner, whatever its key. */
  readonly #last = new Slots<{ run: Slot; failure: Failure }>();

  constructor(private readonly application: EnvironmentInjector) {}

  lastOf(owner: () => string): Failure | undefined {
    return this.#last.has(owner) ? this.#last.get({ owner: owner(), key: '' })?.failure : undefined;
  }

  setLast({ owner, key }: Slot, failure: Failure | undefined): void {
    this.#last.set({ owner, key: '' }, failure && { run: { owner, key }, failure });
  }

  /** Marks the run's elements. Without a notice, the application has told it. */
  tell(run: Run, notice: Notice | undefined): void {
    const { owner, key, snapshot } = run;
    const slot = { owner, key };
    const told = this.told.get(slot) ?? new Map<() => void, string>();
    const end = (): void => {
      remove?.();
      told.delete(end);
      if (!told.size) this.told.set(slot, undefined);
    };
    const remove = notice && this.application.get(Stack).add(notice, end);
    this.told.set(slot, told.set(end, snapshot));
  }

  /** Ends the failures that the run succeeds: all of its slot, or only those that it repeats. */
  supersede(run: Run, onlyRepeats: boolean): void {
    for (const [end, snapshot] of this.told.get(run) ?? []) {
      if (!onlyRepeats || snapshot === run.snapshot) end();
    }
    if (this.#last.get({ ...run, key: '' })?.run.key === run.key) this.setLast(run, undefined);
  }

  reset(): void {
    for (const told of this.told.values()) for (const end of told.keys()) end();
    for (const { run } of this.#last.values()) this.setLast(run, undefined);
  }
}
