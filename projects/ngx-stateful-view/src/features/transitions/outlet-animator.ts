import { afterNextRender } from '@angular/core';
import type { Animator, OutletRef } from '../../core/config/extensions';
import { Scheduler } from '../../core/support/scheduler';
import { attempt, reportError } from '../../core/support/user-code';
import type { RunningTransition, TransitionPhase, ViewTransition } from './view-transition';

/** How long a transition may overrun the animations that it is known to have started. */
const GRACE = 500;

/** What is known of a transition's timing. */
export interface Pace {
  /** The phases that are left out wherever they would keep data waiting. */
  readonly skippable: readonly TransitionPhase[];
  /** The milliseconds that the animations take which have just started on these elements. */
  lengthOf(elements: HTMLElement[]): number;
}

type Step = 'rest' | 'entering' | 'leaving' | 'left';

/** Runs a transition at one outlet: the old view leaves, and then the new one enters. */
export class OutletAnimator implements Animator {
  readonly #outlet: OutletRef;
  readonly #transition: ViewTransition;
  readonly #pace: Pace;
  #step: Step = 'rest';
  /** A new array for each run, so that the end of an earlier run can be told from this one's. */
  #undo: (() => void)[] = [];

  constructor(outlet: OutletRef, transition: ViewTransition, pace: Pace) {
    this.#outlet = outlet;
    this.#transition = transition;
    this.#pace = pace;
  }

  get entering(): boolean {
    return this.#step === 'entering';
  }

  enter(first: boolean): void {
    const { phase, current } = this.#outlet;
    // The first view comes with the page, unless it is a loader that comes late.
    const late = current === 'loading' && phase === 'live';
    if ((first && !late) || this.#wouldDelayData('enter') || skipsMotion()) return;
    this.#step = 'entering';
    // Blocks at the root of the view get their elements later in this change detection.
    const render = afterNextRender(
      () => {
        if (!this.#play('enter', () => this.stop())) {
          this.stop();
          this.#outlet.invalidate();
        }
      },
      { injector: this.#outlet.injector },
    );
    this.#undo.push(() => render.destroy());
  }

  leave(): boolean {
    if (this.#wouldDelayData('leave')) return false;
    if (this.#step === 'leaving' || this.#step === 'left') return this.#step === 'leaving';
    this.stop();
    if (skipsMotion() || !this.#play('leave', () => (this.#step = 'left'))) return false;

    this.#step = 'leaving';
    const { view } = this.#outlet;
    view?.detach();
    this.#undo.push(() => view?.reattach());
    for (const element of this.#outlet.elements().filter(({ inert }) => !inert)) {
      element.inert = true;
      this.#undo.push(() => (element.inert = false));
    }
    return true;
  }

  stay(): void {
    if (this.#step === 'leaving' || this.#step === 'left') this.stop();
  }

  stop(): boolean {
    if (this.#step === 'rest' && !this.#undo.length) return false;
    const [undo, hasLeft] = [this.#undo, this.#step === 'leaving' || this.#step === 'left'];
    this.#step = 'rest';
    this.#undo = [];
    for (const step of undo) attempt(this.#outlet.injector, step);
    return hasLeft;
  }

  /** An outcome waits for no loader, and content is readable at once. */
  #wouldDelayData(phase: TransitionPhase): boolean {
    const { current, target } = this.#outlet;
    const delays = target === 'content' || (phase === 'leave' && current === 'loading');
    return delays && this.#pace.skippable.includes(phase);
  }

  /** Returns whether any animation started. If so, `ended` is called unless it is stopped first. */
  #play(phase: TransitionPhase, ended: () => void): boolean {
    const { injector } = this.#outlet;
    const undo = this.#undo;
    // Angular's engine gives this class to an element with [@.disabled].
    const elements = this.#outlet.elements().filter((one) => !one.closest('.ng-animate-disabled'));
    const running: RunningTransition[] = [];
    const started = attempt(injector, () => {
      for (const element of elements) {
        const transition = this.#transition(element, phase);
        if (!transition) continue;
        running.push(transition);
        undo.push(() => transition.cancel());
      }
      return running.length > 0;
    });

    const end = (): void => {
      if (undo !== this.#undo) return;
      ended();
      this.#outlet.invalidate();
    };
    Promise.all(running.map(({ finished }) => finished)).then(end, (error: unknown) => {
      // An animation rejects with an AbortError when it is cancelled.
      const aborted = (error as Error | undefined)?.name === 'AbortError';
      if (started && !aborted && undo === this.#undo) reportError(injector, error);
      end();
    });
    if (!started) return false;

    // A hidden tab may never finish the animation, so a timer also ends it.
    const scheduler = injector.get(Scheduler);
    scheduler.soon(() => {
      if (undo !== this.#undo) return;
      undo.push(scheduler.wait(this.#pace.lengthOf(elements) + GRACE, end));
    });
    return true;
  }
}

function skipsMotion(): boolean {
  // The DOM emulations of unit tests have no Web Animations, or ones that never run.
  if (!/\[native code]/.test(`${Element.prototype.getAnimations}`)) return true;
  return document.hidden || matchMedia('(prefers-reduced-motion: reduce)').matches;
}
