import { DOCUMENT, Injectable, NgZone, inject } from '@angular/core';
import { Scheduler } from '../../core/support/scheduler';

/** At most this many attempts start together, and the next ones this many milliseconds later. */
const AT_ONCE = 6;
const PAUSE = 100;

type Attempt = () => void;

/** Starts an application's attempts: a few at a time, and none while the tab is hidden. */
@Injectable({ providedIn: 'root' })
export class Pacer {
  readonly #document = inject(DOCUMENT);
  readonly #zone = inject(NgZone);
  readonly #scheduler = inject(Scheduler);
  /** The attempt of each failed load, to be made when the browser comes back online. */
  readonly #failed = new Set<Attempt>();
  readonly #due = new Set<Attempt>();
  #started = 0;
  #cancelPause?: () => void;
  #listening?: AbortController;

  add(attempt: Attempt): void {
    this.#failed.add(attempt);
    if (this.#listening) return;
    this.#listening = new AbortController();
    const options = { signal: this.#listening.signal };
    const allDue = (): void => [...this.#failed].forEach((one) => this.run(one));
    this.#zone.runOutsideAngular(() => {
      this.#document.defaultView?.addEventListener('online', allDue, options);
      this.#document.addEventListener('visibilitychange', () => this.#drain(), options);
    });
  }

  run(attempt: Attempt): void {
    this.#due.add(attempt);
    this.#drain();
  }

  remove(attempt: Attempt): void {
    this.#failed.delete(attempt);
    this.#due.delete(attempt);
    if (this.#failed.size) return;
    this.#listening?.abort();
    this.#listening = undefined;
    this.#endPause();
  }

  #endPause(): void {
    this.#cancelPause?.();
    this.#cancelPause = undefined;
    this.#started = 0;
  }

  #drain(): void {
    for (const attempt of this.#due) {
      if (this.#document.hidden || this.#started >= AT_ONCE) return;
      this.#due.delete(attempt);
      this.#started++;
      this.#cancelPause ??= this.#scheduler.wait(PAUSE, () => {
        this.#endPause();
        this.#drain();
      });
      // The application's request, and what it sets, belong in the zone.
      this.#zone.run(attempt);
    }
  }
}
