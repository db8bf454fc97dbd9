import { afterNextRender } from '@angular/core';
import type { Animator, Site } from '../config/extensions';
import { queueOutsideZone, startTimer } from '../support/timers';
import { attempt, reportError } from '../support/user-code';
import { longestNewAnimation } from './animation-length';
import type { RunningTransition, ViewTransition } from './view-transition';

/** How long a transition may overrun the animations that it is known to have started. */
const GRACE = 500;

type Phase = 'rest' | 'entering' | 'leaving' | 'left';

/** Runs a transition on the views of one site: the old view leaves, and then the new one enters. */
export class SiteAnimator implements Animator {
  readonly #site: Site;
  readonly #transition: ViewTransition;
  #phase: Phase = 'rest';
  /** A new array for each run, so that the end of an earlier run can be told from this one's. */
  #undo: (() => void)[] = [];

  constructor(site: Site, transition: ViewTransition) {
    this.#site = site;
    this.#transition = transition;
  }

  get entering(): boolean {
    return this.#phase === 'entering';
  }

  enter(): void {
    if (skipsMotion()) return;
    this.#phase = 'entering';
    // Blocks at the root of the view get their elements later in this change detection.
    const render = afterNextRender(
      () => {
        if (!this.#play('enter', () => this.stop())) {
          this.stop();
          this.#site.invalidate();
        }
      },
      { injector: this.#site.injector },
    );
    this.#undo.push(() => render.destroy());
  }

  leave(): boolean {
    if (this.#phase === 'leaving' || this.#phase === 'left') return this.#phase === 'leaving';
    this.stop();
    if (skipsMotion() || !this.#play('leave', () => (this.#phase = 'left'))) return false;

    this.#phase = 'leaving';
    const { view } = this.#site;
    view?.detach();
    this.#undo.push(() => view?.reattach());
    for (const element of this.#site.elements().filter(({ inert }) => !inert)) {
      element.inert = true;
      this.#undo.push(() => (element.inert = false));
    }
    return true;
  }

  stay(): void {
    if (this.#phase === 'leaving' || this.#phase === 'left') this.stop();
  }

  stop(): void {
    if (this.#phase === 'rest' && !this.#undo.length) return;
    const undo = this.#undo;
    this.#phase = 'rest';
    this.#undo = [];
    for (const step of undo) attempt(this.#site.injector, step);
  }

  /** Returns whether any animation started. If so, `ended` is called unless it is stopped first. */
  #play(phase: 'enter' | 'leave', ended: () => void): boolean {
    const { injector } = this.#site;
    const undo = this.#undo;
    const elements = this.#site.elements();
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
      this.#site.invalidate();
    };
    Promise.all(running.map(({ finished }) => finished)).then(end, (error: unknown) => {
      // An animation rejects with an AbortError when it is cancelled.
      const aborted = (error as Error | undefined)?.name === 'AbortError';
      if (started && !aborted && undo === this.#undo) reportError(injector, error);
      end();
    });
    if (!started) return false;

    // A hidden tab may never finish the animation, so a timer also ends it.
    queueOutsideZone(injector, () => {
      if (undo !== this.#undo) return;
      undo.push(startTimer(injector, longestNewAnimation(elements) + GRACE, end));
    });
    return true;
  }
}

function skipsMotion(): boolean {
  // DOM emulations for unit tests have no Web Animations.
  if (!('getAnimations' in Element.prototype)) return true;
  return document.hidden || matchMedia('(prefers-reduced-motion: reduce)').matches;
}
