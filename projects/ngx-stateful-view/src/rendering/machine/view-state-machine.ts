import { Inject, Injectable, OnDestroy, Signal } from '@angular/core';
import { STATEFUL_VIEW_DEFAULTS, StatefulViewDefaults } from '../../core/config/defaults';
import { LazySignals } from '../../core/support/lazy-signals';
import { Machine } from './machine';
import type { Placeholder } from '../../core/config/placeholder';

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
  readonly core: Machine;
  /** @internal */
  context: unknown;

  readonly #signals = new LazySignals(() => ({
    target: this.core.requested,
    current: this.core.current,
  }));
  #destroyed = false;

  // eslint-disable-next-line @angular-eslint/prefer-inject -- `new` has to work without an injection context
  constructor(@Inject(STATEFUL_VIEW_DEFAULTS) defaults: StatefulViewDefaults = {}) {
    this.core = new Machine(defaults);
    this.core.onChange = () => this.#signals.refresh();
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
    this.core.set(name, placeholder);
  }

  /** The placeholder that was added under `name`. */
  get(name: string): Placeholder | undefined {
    return this.core.get(name) ?? undefined;
  }

  /** Forgets a view. If it is the target and the defaults have none, nothing is shown. */
  remove(name: string): void {
    const { core } = this;
    core.set(name, undefined);
    if (name === core.requested && !core.resolve(name).view) core.request(null);
  }

  /**
   * Asks for a view, or for none with `null`. The latest request wins. The promise gives `true`
   * when the view is shown, and `false` when it was overtaken or its outlet was destroyed.
   */
  transitionTo(name: string | null, options: TransitionOptions = {}): Promise<boolean> {
    const { core } = this;
    if (name !== null) core.assertKnown(name);
    if (this.#destroyed) return Promise.resolve(false);
    const unchanged =
      name === core.requested && name === core.current && options.context === this.context;
    this.context = options.context;
    core.request(name, options.animated);
    return unchanged && !core.stage?.busy ? Promise.resolve(true) : core.whenSettled();
  }

  /** @internal As `transitionTo()`, for a name whose view may be added later. */
  startAt(name: string): void {
    this.core.request(name);
    this.core.stage?.invalidate();
  }

  ngOnDestroy(): void {
    this.#destroyed = true;
    this.core.attach(undefined);
  }
}
