import { Inject, Injectable, OnDestroy, Signal } from '@angular/core';
import { STATEFUL_VIEW_DEFAULTS, StatefulViewDefaults } from '../config/defaults';
import { BUILT_IN_STATES } from '../controller/decide';
import { misuse, unknownViewError } from '../support/errors';
import { Readings } from '../support/readings';
import { assertPlaceholder } from './assert-placeholder';
import { Placeholder, PlaceholderOptions, mergePlaceholder } from './placeholder';
import type { Screen } from './screen';

export interface TransitionOptions {
  /** `false` skips the transition for this change. */
  animated?: boolean;
  /** The template reads it as `$implicit`, and an object's properties also by name. */
  context?: unknown;
}

type Name = string | null;

const NO_VIEW: PlaceholderOptions = {};

/**
 * Decides which named view is on screen, and when. It knows nothing of data.
 *
 * List it in a component's `providers`, and show it with `[viewStateOutlet]`.
 */
@Injectable()
export class ViewStateMachine implements OnDestroy {
  /** @internal */
  readonly readings = new Readings<{ target: Name; current: Name }>({
    target: null,
    current: null,
  });
  /** @internal */
  context: unknown;
  /** @internal */
  screen?: Screen;

  readonly #defaults: StatefulViewDefaults;
  readonly #views = new Map<string, Placeholder | null | undefined>();
  #wanted = NO_VIEW;
  #shown = NO_VIEW;
  #animated = true;
  /** Each is set while its timer runs. */
  #cancelAfter?: () => void;
  #cancelMinimum?: () => void;
  #waiting?: ((shown: boolean) => void)[];
  #destroyed = false;

  // eslint-disable-next-line @angular-eslint/prefer-inject -- `new` has to work without an injection context
  constructor(@Inject(STATEFUL_VIEW_DEFAULTS) defaults: StatefulViewDefaults = {}) {
    this.#defaults = defaults;
  }

  /** The name of the view that was last asked for. */
  get target(): Signal<string | null> {
    return this.readings.signal('target');
  }

  /** The name of the view on screen. */
  get current(): Signal<string | null> {
    return this.readings.signal('current');
  }

  /** Registers a view, or replaces one. A view that is on screen is redrawn. */
  add(name: string, placeholder: Placeholder): void {
    this.set(name, placeholder);
  }

  /** The placeholder that was added under `name`. */
  get(name: string): Placeholder | undefined {
    return this.#views.get(name) ?? undefined;
  }

  /** Forgets a view. If it is the target and the defaults have none, nothing is shown. */
  remove(name: string): void {
    this.set(name, undefined);
    if (name === this.readings.now.target && !this.#wanted.view) this.request(null);
  }

  /**
   * Asks for a view, or for none with `null`. The latest request wins. The promise gives `true`
   * when the view is shown, and `false` when it was overtaken or its outlet was destroyed.
   */
  transitionTo(name: string | null, options: TransitionOptions = {}): Promise<boolean> {
    if (name !== null) this.assertKnown(name);
    if (this.#destroyed) return Promise.resolve(false);
    const { target, current } = this.readings.now;
    const unchanged = name === target && name === current && options.context === this.context;
    this.context = options.context;
    this.request(name, options.animated);
    return unchanged && !this.screen?.busy ? Promise.resolve(true) : this.whenSettled();
  }

  ngOnDestroy(): void {
    this.#destroyed = true;
    this.attach(undefined);
  }

  /** @internal */
  set(name: string, placeholder: Placeholder | null | undefined): void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) assertPlaceholder(name, placeholder);
    this.#views.set(name, placeholder);
    if (name !== this.readings.now.target) return;
    this.#wanted = this.resolve(name);
    this.screen?.invalidate();
  }

  /** @internal The options for a name: its own, over the defaults, over the built-in view. */
  resolve(name: Name): PlaceholderOptions {
    if (name === null) return NO_VIEW;
    const { views, extensions } = this.#defaults;
    const builtIn = BUILT_IN_STATES.includes(name);
    const key = name as 'loading';
    const inherited = builtIn
      ? mergePlaceholder(mergePlaceholder(NO_VIEW, extensions?.views?.[key]), this.#defaults[key])
      : mergePlaceholder(NO_VIEW, views && Object.hasOwn(views, name) ? views[name] : undefined);
    return mergePlaceholder(inherited, this.#views.get(name));
  }

  /** @internal A built-in name may go without a view, and so may one that is set to `null`. */
  assertKnown(name: string): void {
    if (BUILT_IN_STATES.includes(name) || this.resolve(name).view !== undefined) return;
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      const custom = [...this.#views.keys(), ...Object.keys(this.#defaults.views ?? {})];
      const names = new Set([...BUILT_IN_STATES, ...custom]);
      throw unknownViewError(
        name,
        [...names].filter((known) => this.resolve(known).view),
      );
    }
    throw misuse(`no view for "${name}"`);
  }

  /** @internal Puts the machine on a screen, or takes it off. */
  attach(screen: Screen | undefined): void {
    this.#cancelMinimum = void this.#cancelMinimum?.();
    this.#shown = NO_VIEW;
    this.screen = screen;
    this.#setCurrent(null);
    if (!screen) this.#settle(false);
    this.#aim();
  }

  /** @internal Sets the target. The screen changes in `advance()`. */
  request(name: Name, animated?: boolean): void {
    const { target, current } = this.readings.now;
    if (name !== target) {
      this.#settle(current === target);
      this.readings.set({ target: name, current });
      this.#animated = true;
      this.#aim();
    }
    this.#animated = animated ?? this.#animated;
  }

  /** @internal */
  whenSettled(): Promise<boolean> {
    this.screen?.invalidate();
    return new Promise((resolve) => (this.#waiting ??= []).push(resolve));
  }

  /** @internal Removes a view at once, whatever is due next. */
  discard(name: string): void {
    if (name !== this.readings.now.current) return;
    this.#setCurrent(null);
    this.screen?.show((this.#shown = NO_VIEW), NO_VIEW, false);
  }

  /** @internal Brings the screen as close to the target as the timing allows. */
  advance(context: object): void {
    const { screen } = this;
    if (!screen) return;
    const { target, current } = this.readings.now;
    const wanted = this.#wanted;
    const moving = target !== current;

    if (!moving && looksTheSame(wanted, this.#shown)) {
      screen.keep(context);
    } else if (moving && (this.#cancelAfter || this.#cancelMinimum)) {
      return screen.keep();
    } else {
      const animated = moving && this.#animated;
      if (screen.leave(animated)) return;
      if (moving) {
        this.#cancelMinimum = this.#time(wanted.minimum, () => (this.#cancelMinimum = undefined));
        this.#setCurrent(target);
      }
      screen.show((this.#shown = wanted), context, animated);
    }
    // The new view's constructor may have asked for yet another one.
    if (!screen.busy && target === this.readings.now.target) this.#settle(true);
  }

  #aim(): void {
    const { target, current } = this.readings.now;
    this.#wanted = this.resolve(target);
    this.#cancelAfter?.();
    this.#cancelAfter = this.#time(
      target === current ? 0 : this.#wanted.after,
      () => (this.#cancelAfter = undefined),
    );
  }

  /** Starts one of the target's timers. A state without a view has nothing to wait for. */
  #time(ms: number | undefined, elapsed: () => void): (() => void) | undefined {
    return ms && this.#wanted.view && this.screen?.timed
      ? this.screen.wait(ms, elapsed)
      : undefined;
  }

  #setCurrent(current: Name): void {
    this.readings.set({ target: this.readings.now.target, current });
  }

  #settle(shown: boolean): void {
    this.#waiting?.splice(0).forEach((resolve) => resolve(shown));
  }
}

function looksTheSame(a: PlaceholderOptions, b: PlaceholderOptions): boolean {
  return a === b || (a.view === b.view && JSON.stringify(a.insets) === JSON.stringify(b.insets));
}
