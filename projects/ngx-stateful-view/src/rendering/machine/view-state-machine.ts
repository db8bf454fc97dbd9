import { Inject, Injectable, OnDestroy, Signal } from '@angular/core';
import { assertPlaceholder } from '../../core/config/assert-placeholder';
import { STATEFUL_VIEW_DEFAULTS, StatefulViewDefaults } from '../../core/config/defaults';
import type { Placeholder } from '../../core/config/placeholder';
import { LazySignals } from '../../core/support/lazy-signals';
import type { Outlet } from '../outlet/outlet';
import { Placeholders } from '../outlet/placeholders';

export interface TransitionOptions {
  /** `false` skips the transition for this change. */
  animated?: boolean;
  /** The template reads it as `$implicit`, and an object's properties also by name. */
  context?: unknown;
}

/**
 * Decides which named view is on screen, and when. It knows nothing of data.
 *
 * List it in a component's `providers`, and show it with `[viewStateOutlet]`.
 */
@Injectable()
export class ViewStateMachine implements OnDestroy {
  /** @internal */
  readonly placeholders: Placeholders;
  /** @internal */
  context: unknown;

  readonly #signals = new LazySignals(() => ({
    target: this.#target,
    current: this.#outlet?.current ?? null,
  }));
  readonly #waiting: ((isShown: boolean) => void)[] = [];
  #target: string | null = null;
  #outlet?: Outlet;
  #destroyed = false;

  // eslint-disable-next-line @angular-eslint/prefer-inject -- `new` has to work without an injection context
  constructor(@Inject(STATEFUL_VIEW_DEFAULTS) defaults: StatefulViewDefaults = {}) {
    this.placeholders = new Placeholders(defaults);
  }

  /** The name of the view that was last asked for. */
  get target(): Signal<string | null> {
    return this.#signals.get('target');
  }

  /** The name of the view on screen. */
  get current(): Signal<string | null> {
    return this.#signals.get('current');
  }

  /** Registers a view, or replaces one. A view that is on screen is redrawn. */
  add(name: string, placeholder: Placeholder): void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) assertPlaceholder(name, placeholder);
    this.placeholders.set(name, placeholder);
    if (name === this.#target) this.request(name);
  }

  /** The placeholder that was added under `name`. */
  get(name: string): Placeholder | undefined {
    return this.placeholders.get(name) ?? undefined;
  }

  /** Forgets a view. If it is the target and the defaults have none, nothing is shown. */
  remove(name: string): void {
    this.placeholders.set(name, undefined);
    if (name === this.#target) this.request(this.placeholders.resolve(name).view ? name : null);
  }

  /**
   * Asks for a view, or for none with `null`. The latest request wins. The promise gives `true`
   * when the view is shown, and `false` when it was overtaken or its outlet was destroyed.
   */
  transitionTo(name: string | null, options: TransitionOptions = {}): Promise<boolean> {
    if (name !== null) this.placeholders.assertKnown(name);
    if (this.#destroyed) return Promise.resolve(false);
    const isThere = name === this.#target && name === (this.#outlet?.current ?? null);
    if (isThere && options.context === this.context && !this.#outlet?.isEntering) {
      return Promise.resolve(true);
    }
    this.context = options.context;
    this.request(name, options.animated);
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  ngOnDestroy(): void {
    this.#destroyed = true;
    this.detach();
  }

  /** @internal As `transitionTo()`, also for a name whose view is added later. */
  request(name: string | null, animated?: boolean): void {
    if (!this.#outlet && name !== this.#target) this.settle(this.#target === null);
    this.#target = name;
    this.#outlet?.request(name, this.placeholders.resolve(name), animated);
    this.#outlet?.invalidate();
    this.#signals.refresh();
  }

  /** @internal */
  isAt(outlet: Outlet): boolean {
    return outlet === this.#outlet;
  }

  /** @internal A machine has one outlet. The newest takes it, as when a layout swaps its branches. */
  attach(outlet: Outlet): void {
    const waiting = this.#waiting.splice(0);
    this.#outlet?.invalidate();
    this.#outlet = outlet;
    this.request(this.#target);
    this.#waiting.push(...waiting);
  }

  /** @internal */
  detach(): void {
    this.#outlet?.invalidate();
    this.#outlet = undefined;
    this.#signals.refresh();
    this.settle(false);
  }

  /** @internal */
  swapped(): void {
    this.#signals.refresh();
  }

  /** @internal */
  settle(isShown: boolean): void {
    this.#waiting.splice(0).forEach((resolve) => resolve(isShown));
  }
}
