import {
  ApplicationRef,
  ChangeDetectorRef,
  DestroyRef,
  Injector,
  NgZone,
  computed,
} from '@angular/core';
import { RouteRef, routeAt } from '../../core/route/route';
import { attempt, readerFor, reportError } from '../../core/support/user-code';
import { idOf } from './compare';

/** Knows whether the visitor is still where a run began, and runs code for that screen. */
export class Visit {
  readonly life: DestroyRef;
  /** The id of the owner. It follows signals, and is up to date with a plain field too. */
  readonly owner: () => string;
  readonly #application: ApplicationRef;
  readonly #route?: RouteRef;

  constructor(
    private readonly injector: Injector,
    owner: (() => unknown) | undefined,
  ) {
    this.life = injector.get(DestroyRef);
    this.#application = injector.get(ApplicationRef);
    this.#route = routeAt(injector);
    const read = readerFor(this.#application.injector);
    const fresh = (): string => idOf(owner ? read(owner) : this.#route?.path());
    // A function of signals may make a new object on each call.
    const cached = computed(fresh);
    this.owner = () => {
      const id = fresh();
      return !owner || id === fresh() ? id : cached();
    };
  }

  hasLeft(owner: string): boolean {
    return this.life.destroyed || !!this.#route?.isDetached() || owner !== this.owner();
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
        .then(() => this.life.destroyed || draw());
    });
  }
}
