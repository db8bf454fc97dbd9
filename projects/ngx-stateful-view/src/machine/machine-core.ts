import type { StatefulViewDefaults } from '../config/defaults';
import { BUILT_IN_STATES } from '../controller/decide';
import { misuse, unknownViewError } from '../support/errors';
import { assertPlaceholder } from './assert-placeholder';
import { NO_VIEW, Placeholder, PlaceholderOptions, mergePlaceholder } from './placeholder';
import type { Screen } from './screen';

type Name = string | null;
type Views = Record<string, Placeholder | null | undefined>;

/**
 * The working part of a `ViewStateMachine`: which named view is on screen, and when. The directive
 * runs on this alone, so the machine's public API is shipped only where it is used.
 */
export class MachineCore {
  requested: Name = null;
  current: Name = null;
  screen?: Screen;
  /** Called when `requested` or `current` has been set. */
  onChange?: () => void;

  readonly #defaults: StatefulViewDefaults;
  readonly #views: Views = {};
  #wanted = NO_VIEW;
  #shown = NO_VIEW;
  #animated = true;
  /** Each is set while its timer runs. */
  #cancelAfter?: () => void;
  #cancelMinimum?: () => void;
  #waiting?: ((shown: boolean) => void)[];

  constructor(defaults: StatefulViewDefaults) {
    this.#defaults = defaults;
  }

  /** The placeholder that was set under `name`. */
  get(name: string): Placeholder | null | undefined {
    return own(this.#views, name);
  }

  set(name: string, placeholder: Placeholder | null | undefined): void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) assertPlaceholder(name, placeholder);
    this.#views[name] = placeholder;
    if (name !== this.requested) return;
    this.#wanted = this.resolve(name);
    this.screen?.invalidate();
  }

  /** The options for a name: its own, over the defaults. */
  resolve(name: Name): PlaceholderOptions {
    if (name === null) return NO_VIEW;
    const defaults = this.#defaults;
    const inherited = BUILT_IN_STATES.includes(name)
      ? (defaults.resolved ?? defaults)[name as 'loading']
      : own(defaults.views, name);
    return mergePlaceholder(mergePlaceholder(NO_VIEW, inherited), own(this.#views, name));
  }

  /** A built-in name may go without a view, and so may one that is set to `null`. */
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

  /** Puts the machine on a screen, or takes it off. */
  attach(screen: Screen | undefined): void {
    this.#cancelMinimum = void this.#cancelMinimum?.();
    this.#shown = NO_VIEW;
    this.screen = screen;
    this.#setCurrent(null);
    this.#cancelAfter = void this.#cancelAfter?.();
    if (screen) this.#aim();
    else this.#settle(false);
  }

  /** Sets the target. The screen changes in `advance()`. */
  request(name: Name, animated?: boolean): void {
    const { requested: target, current } = this;
    if (name !== target) {
      this.#settle(current === target);
      this.requested = name;
      this.onChange?.();
      this.#animated = true;
      this.#aim();
    }
    this.#animated = animated ?? this.#animated;
  }

  whenSettled(): Promise<boolean> {
    this.screen?.invalidate();
    return new Promise((resolve) => (this.#waiting ??= []).push(resolve));
  }

  /** Removes a view at once, whatever is due next. */
  discard(name: string): void {
    if (name !== this.current) return;
    this.#setCurrent(null);
    this.screen?.show((this.#shown = NO_VIEW), false);
  }

  /** Brings the screen as close to the target as the timing allows. */
  advance(): void {
    const { screen, requested: target, current } = this;
    if (!screen) return;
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

  #aim(): void {
    this.#cancelAfter = void this.#cancelAfter?.();
    this.#wanted = this.resolve(this.requested);
    if (this.#wanted.after && this.requested !== this.current) this.#delayFor(this.#wanted.after);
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
    this.current = current;
    this.onChange?.();
  }

  #settle(shown: boolean): void {
    if (!this.#waiting) return;
    for (const resolve of this.#waiting) resolve(shown);
    this.#waiting = undefined;
  }
}

function looksTheSame(a: PlaceholderOptions, b: PlaceholderOptions): boolean {
  return a === b || (a.view === b.view && JSON.stringify(a.insets) === JSON.stringify(b.insets));
}

function own(views: Readonly<Views> | undefined, name: string): Views[string] {
  return views && Object.hasOwn(views, name) ? views[name] : undefined;
}
