import {
  ApplicationRef,
  ChangeDetectorRef,
  DestroyRef,
  Injector,
  NgZone,
  Signal,
  computed,
  effect,
  untracked,
} from '@angular/core';
import { attempt, readerFor, reportError } from '../../core/support/user-code';

/** The time for which an action's screen shows one owner. Coming back to that is another visit. */
export interface Visit {
  readonly owner: unknown;
}

/** Knows whether the visitor is still where a run began, and runs code for that screen. */
export class Visits {
  readonly current: Signal<Visit>;
  readonly #life: DestroyRef;
  readonly #application: ApplicationRef;
  #watch?: () => void;

  /** `onChange` is called when the owner has changed. */
  constructor(
    private readonly injector: Injector,
    owner: (() => unknown) | undefined,
    onChange: () => void,
  ) {
    this.#life = injector.get(DestroyRef);
    this.#application = injector.get(ApplicationRef);
    const read = readerFor(this.#application.injector);
    const value = computed(() => read(owner));
    this.current = computed(() => ({ owner: value() }));
    this.#watch =
      owner && (() => effect(() => (this.current(), untracked(onChange)), { injector }));
  }

  /** The owner is followed from the first run on. Before, it may be an input that is not set. */
  begin(): Visit {
    if (!this.#life.destroyed) this.#watch?.();
    this.#watch = undefined;
    return this.current();
  }

  hasLeft(visit: Visit): boolean {
    return this.#life.destroyed || visit !== this.current();
  }

  /** Runs a callback, and draws the plain fields that it sets. Its promise, if any, never rejects. */
  call(callback: () => unknown): Promise<unknown> | undefined {
    const { injector, components } = this.#application;
    // An action in a service has no view of its own.
    const own = this.injector.get(ChangeDetectorRef, null);
    const views = own ? [own] : components.map((one) => one.changeDetectorRef);
    const draw = (): void => views.forEach((view) => view.markForCheck());
    return injector.get(NgZone).run(() => {
      const returned = attempt(injector, callback) as Partial<PromiseLike<unknown>> | undefined;
      draw();
      if (typeof returned?.then !== 'function') return undefined;
      return Promise.resolve(returned)
        .catch((error: unknown) => reportError(injector, error))
        .then(() => this.#life.destroyed || draw());
    });
  }
}
