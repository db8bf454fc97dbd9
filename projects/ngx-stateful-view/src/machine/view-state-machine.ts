import { Inject, Injectable, OnDestroy, Signal } from '@angular/core';
import { STATEFUL_VIEW_DEFAULTS, StatefulViewDefaults } from '../config/defaults';
import { BUILT_IN_STATES } from '../controller/decide';
import { misuse, unknownViewError } from '../support/errors';
import { LazySignals } from '../support/lazy-signals';
import { assertPlaceholder } from './assert-placeholder';
import { NO_VIEW, Placeholder, PlaceholderOptions, mergePlaceholder } from './placeholder';
import type { Screen } from './screen';

export interface TransitionOptions {
  /** `false` skips the transition for this change. */
  animated?: boolean;
  /** The template reads it as `$implicit`, and an object's properties also by name. */
  context?: unknown;
}

type Name = string | null;
type Views = Record<string, Placeholder | null | undefined>;

/**
 * Decides which named view is on screen, and when. It knows nothing of data.
 *
 * List it in a component's `providers`, and show it with `[viewStateOutlet]`.
 */
@Injectable()
export class ViewStateMachine implements OnDestroy {
  /** @internal What the `target` signal reads. */
  requested: Name = null;
  /** @internal */
  context: unknown;
  /** @internal */
  screen?: Screen;

  readonly #defaults: StatefulViewDefaults;
  readonly #views: Views = {};
  #current: Name = null;
  #signals?: LazySignals<{ target: Name; current: Name }>;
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
    return this.#signal('target');
  }

  /** The name of the view on screen. */
  get current(): Signal<string | null> {
    return this.#signal('current');
  }

  /** Registers a view, or replaces one. A view that is on screen is redrawn. */
  add(name: string, placeholder: Placeholder): void {
    this.set(name, placeholder);
  }

  /** The placeholder that was added under `name`. */
  get(name: string): Placeholder | undefined {
    return own(this.#views, name) ?? undefined;
  }

  /** Forgets a view. If it is the target and the defaults have none, nothing is shown. */
  remove(name: string): void {
    this.set(name, undefined);
    if (name === this.requested && !this.#wanted.view) this.request(null);
  }

  /**
   * Asks for a view, or for none with `null`. The latest request wins. The promise gives `true`
   * when the view is shown, and `false` when it was overtaken or its outlet was destroyed.
   */
  transitionTo(name: string | null, options: TransitionOptions = {}): Promise<boolean> {
    if (name !== null) this.assertKnown(name);
    if (this.#destroyed) return Promise.resolve(false);
    const target = this.requested;
    const current = this.#current;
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
    this.#views[name] = placeholder;
    if (name !== this.requested) return;
    this.#wanted = this.resolve(name);
    this.screen?.invalidate();
  }

  /** @internal The options for a name: its own, over the defaults. */
  resolve(name: Name): PlaceholderOptions {
    if (name === null) return NO_VIEW;
    const defaults = this.#defaults;
    const inherited = BUILT_IN_STATES.includes(name)
      ? (defaults.resolved ?? defaults)[name as 'loading']
      : own(defaults.views, name);
    return mergePlaceholder(mergePlaceholder(NO_VIEW, inherited), own(this.#views, name));
  }

  /** @internal A built-in name may go without a view, and so may one that is set to `null`. */
  assertKnown(name: string): void {
    if (BUILT_IN_STATES.includes(name) || this.resolve(name).view !== undefined) return;
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      const custom = Object.keys({ ...this.#views, ...this.#defaults.views });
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
    this.#cancelAfter = void this.#cancelAfter?.();
    if (screen) this.#aim();
    else this.#settle(false);
  }

  /** @internal Sets the target. The screen changes in `advance()`. */
  request(name: Name, animated?: boolean): void {
    const target = this.requested;
    const current = this.#current;
    if (name !== target) {
      this.#settle(current === target);
      this.requested = name;
      this.#signals?.refresh();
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
    if (name !== this.#current) return;
    this.#setCurrent(null);
    this.screen?.show((this.#shown = NO_VIEW), false);
  }

  /** @internal Brings the screen as close to the target as the timing allows. */
  advance(): void {
    const { screen } = this;
    if (!screen) return;
    const target = this.requested;
    const current = this.#current;
    const wanted = this.#wanted;
    const moving = target !== current;

    if (!moving && looksTheSame(wanted, this.#shown)) {
      screen.keep(true);
    } else if (moving && (this.#cancelAfter || this.#cancelMinimum)) {
      return screen.keep(false);
    } else {
      const animated = moving && this.#animated;
      if (screen.leave(animated)) return;
      if (moving) {
        if (wanted.minimum) this.#holdFor(wanted.minimum);
        this.#setCurrent(target);
      }
      screen.show((this.#shown = wanted), animated);
    }
    // The new view's constructor may have asked for yet another one.
    if (!screen.busy && target === this.requested) this.#settle(true);
  }

  #signal(key: 'target' | 'current'): Signal<Name> {
    this.#signals ??= new LazySignals(() => ({ target: this.requested, current: this.#current }));
    return this.#signals.get(key);
  }

  #aim(): void {
    this.#cancelAfter = void this.#cancelAfter?.();
    this.#wanted = this.resolve(this.requested);
    if (this.#wanted.after && this.requested !== this.#current) this.#delayFor(this.#wanted.after);
  }

  #delayFor(ms: number): void {
    this.#cancelAfter = this.#startTimer(ms, () => (this.#cancelAfter = undefined));
  }

  #holdFor(ms: number): void {
    this.#cancelMinimum = this.#startTimer(ms, () => (this.#cancelMinimum = undefined));
  }

  /** A target without a view has nothing to wait for. */
  #startTimer(ms: number, elapsed: () => void): (() => void) | undefined {
    return this.#wanted.view && this.screen?.timed ? this.screen.wait(ms, elapsed) : undefined;
  }

  #setCurrent(current: Name): void {
    this.#current = current;
    this.#signals?.refresh();
  }

  #settle(shown: boolean): void {
    while (this.#waiting?.length) this.#waiting.shift()?.(shown);
  }
}

function looksTheSame(a: PlaceholderOptions, b: PlaceholderOptions): boolean {
  return a === b || (a.view === b.view && JSON.stringify(a.insets) === JSON.stringify(b.insets));
}

function own(views: Readonly<Views> | undefined, name: string): Views[string] {
  return views && Object.hasOwn(views, name) ? views[name] : undefined;
}
