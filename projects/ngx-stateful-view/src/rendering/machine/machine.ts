import { assertPlaceholder } from '../../core/config/assert-placeholder';
import type { StatefulViewDefaults } from '../../core/config/defaults';
import { BUILT_IN_STATES } from '../../core/config/options';
import {
  NO_VIEW,
  Placeholder,
  PlaceholderOptions,
  mergePlaceholder,
} from '../../core/config/placeholder';
import type { Stage } from '../outlet/outlet';
import { misuse, unknownViewError } from '../../core/support/errors';

type Name = string | null;
type Views = Record<string, Placeholder | null | undefined>;

/**
 * Decides which named view is on a stage, and when. The directive runs on this alone, so the public
 * API around it, `ViewStateMachine`, is shipped only where it is used.
 */
export class Machine {
  requested: Name = null;
  current: Name = null;
  stage?: Stage;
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

  /** The view's `minimum` has not passed yet. */
  get isHeld(): boolean {
    return !!this.#cancelMinimum;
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
    this.stage?.invalidate();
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

  /** Puts the machine on a stage, or takes it off. */
  attach(stage: Stage | undefined): void {
    this.#endMinimum();
    this.#shown = NO_VIEW;
    this.stage = stage;
    this.#setCurrent(null);
    this.#endAfter();
    if (stage) this.#aim();
    else this.#settle(false);
  }

  /** Sets the target. The stage changes in `advance()`. */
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
    this.stage?.invalidate();
    return new Promise((resolve) => (this.#waiting ??= []).push(resolve));
  }

  /** Removes a view at once, whatever is due next. */
  discard(name: string): void {
    if (name !== this.current) return;
    if (this.stage) this.stage.target = this.requested;
    this.#setCurrent(null);
    this.#endMinimum();
    this.#shown = NO_VIEW;
    this.stage?.show(null, NO_VIEW, false, true);
    // The next owner's view of the same name is a new one, so it waits out its `after`.
    if (name === this.requested) this.#aim();
  }

  /** Brings the stage as close to the target as the timing allows. */
  advance(): void {
    const { stage, requested: target, current } = this;
    if (!stage) return;
    const wanted = this.#wanted;
    const moving = target !== current;
    stage.target = target;

    if (!moving && looksTheSame(wanted, this.#shown)) {
      stage.keep(true);
    } else if (moving && (this.#cancelAfter || this.#cancelMinimum)) {
      stage.keep(false);
      return stage.reserve(wanted);
    } else {
      const animated = moving && this.#animated;
      if (stage.leave(animated)) return;
      if (moving) {
        if (wanted.minimum) this.#holdFor(wanted.minimum);
        this.#setCurrent(target);
      }
      this.#shown = wanted;
      stage.show(target, wanted, animated);
    }
    // The new view's constructor may have asked for yet another one.
    if (!stage.busy && target === this.requested) this.#settle(true);
  }

  #aim(): void {
    this.#endAfter();
    this.#wanted = this.resolve(this.requested);
    if (this.#wanted.after && this.requested !== this.current) this.#delayFor(this.#wanted.after);
  }

  #delayFor(ms: number): void {
    this.#cancelAfter = this.#startTimer(ms, () => this.#endAfter());
  }

  #endAfter(): void {
    this.#cancelAfter?.();
    this.#cancelAfter = undefined;
  }

  #holdFor(ms: number): void {
    this.#cancelMinimum = this.#startTimer(ms, () => this.#endMinimum());
  }

  #endMinimum(): void {
    this.#cancelMinimum?.();
    this.#cancelMinimum = undefined;
  }

  /** A target without a view has nothing to wait for, unless an overlay's element shows it. */
  #startTimer(ms: number, elapsed: () => void): (() => void) | undefined {
    const { stage } = this;
    const isSeen = this.#wanted.view || stage?.surface;
    return isSeen && stage?.phase === 'live' ? stage.wait(ms, elapsed) : undefined;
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
  return (
    a === b ||
    (a.view === b.view &&
      a.inline === b.inline &&
      JSON.stringify(a.insets) === JSON.stringify(b.insets))
  );
}

function own(views: Readonly<Views> | undefined, name: string): Views[string] {
  return views && Object.hasOwn(views, name) ? views[name] : undefined;
}
