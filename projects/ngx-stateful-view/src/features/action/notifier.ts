import { ApplicationRef, EnvironmentInjector, Injector } from '@angular/core';
import { STATEFUL_VIEW_DEFAULTS, StatefulViewDefaults } from '../../core/config/defaults';
import type { StageRef } from '../../core/config/extensions';
import type { Failure } from '../../core/config/load-ref';
import { isProgrammingError } from '../../core/load/reporter';
import { isServer } from '../../core/support/environment';
import { Scheduler } from '../../core/support/scheduler';
import { attempt, reportError } from '../../core/support/user-code';
import type { Keyed } from '../../rendering/busy/flag';
import { isVisible } from '../../rendering/dom/ancestors';
import { Message, defaultWords } from './message';
import { PageNotice } from './page-notice';
import { Tidings, showByElement } from './write-notice';

/** An overlay that is bound to the action. With a key, it stands only for the runs of that key. */
export interface Place {
  readonly stage: StageRef;
  readonly keyed: Keyed | undefined;
}

/** A notice that goes within this many milliseconds, as its dialog closes, has not been read. */
const TIME_TO_READ = 1000;

/** The notice of one run's failure. */
interface Shown {
  readonly place?: Place;
  /** Set until there has been time to read it. */
  unread?: Tidings;
  remove(): void;
}

/** Takes an action's failures to the visitor and to the developer. */
export class Notifier {
  /** A run outlives its component, so only the application's injector is kept. */
  readonly #injector: EnvironmentInjector;
  readonly #defaults: StatefulViewDefaults;
  readonly #message: Message;
  readonly #places = new Set<Place>();
  /** By the key of their run. */
  readonly #shown = new Map<unknown, Shown>();

  constructor(injector: Injector, message: Message) {
    this.#injector = injector.get(ApplicationRef).injector;
    this.#defaults = injector.get(STATEFUL_VIEW_DEFAULTS);
    this.#message = message;
  }

  offer(place: Place): () => void {
    this.#places.add(place);
    return () => {
      this.#places.delete(place);
      for (const [key, shown] of this.#shown) {
        if (shown.place !== place) continue;
        const { unread } = shown;
        this.#clear(key);
        // The place goes in a change detection, which must not add a view to the application.
        if (unread) queueMicrotask(() => this.#showOnPage(key, unread));
      }
    };
  }

  failureOf(error: unknown): Failure {
    const kinds = this.#isAlive() ? this.#defaults.extensions?.errorKinds : undefined;
    return { error, kind: kinds?.classify(error) };
  }

  /**
   * Call it as a run begins. It removes the last notice of that key, and returns what to call with
   * a failure. Only the places of this moment count, as a later one may show another record.
   */
  prepare(key: unknown): (failure: Failure) => void {
    this.#clear(key);
    const fitting = [...this.#places].filter(({ keyed }) => !keyed || Object.is(keyed.key, key));
    const rank = ({ keyed, stage }: Place): number =>
      (keyed ? 2 : 0) +
      (stage.phase !== 'server' && stage.surface?.matches(':focus-within') ? 1 : 0);
    const places = fitting.sort((a, b) => rank(b) - rank(a));
    return (failure) => this.#tell(key, failure, places);
  }

  /** For the devtools. It shows a failure at one place, and reports it to nobody. */
  rehearse(stage: StageRef, failure: Failure | undefined): void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      const place = [...this.#places].find((one) => one.stage === stage);
      const tidings = failure && this.#tidingsOf(stage, failure);
      this.#clear(stage);
      if (place && tidings)
        this.#shown.set(stage, { place, remove: showByElement(stage, tidings) });
    }
  }

  #tell(key: unknown, failure: Failure, places: Place[]): void {
    if (!this.#isAlive()) return console.error(failure.error);
    const tidings = this.#tidingsOf(key, failure);
    if (isProgrammingError(failure.error)) reportError(this.#injector, failure.error);
    if (!tidings) return;
    const place = places.find((one) => this.#places.has(one) && isSeen(one));
    if (place) this.#showAt(place, key, tidings);
    else this.#showOnPage(key, tidings);
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && this.#shown.has(key)) {
      console.warn('statefulView: an action failed.', failure.error);
    }
  }

  /** There are none if the application shows the failure itself. */
  #tidingsOf(key: unknown, failure: Failure): Tidings | undefined {
    const message = this.#message;
    const read = (): string | null | undefined =>
      typeof message === 'function' ? message(failure.error) : message;
    const first = attempt(this.#injector, read);
    if (first === null) return undefined;
    return {
      failure,
      defaults: this.#defaults,
      // It is read again, as it may be a signal. One that has thrown is not.
      words: (textFor) => (first && read()) || defaultWords(failure, textFor),
      onDismiss: () => this.#clear(key),
    };
  }

  #showAt(place: Place, key: unknown, tidings: Tidings): void {
    const removeNotice = showByElement(place.stage, tidings);
    const cancelWait = this.#injector.get(Scheduler).wait(TIME_TO_READ, () => {
      shown.unread = undefined;
      if (!isSeen(place)) this.#showOnPage(key, tidings);
    });
    const remove = (): void => {
      cancelWait();
      removeNotice();
    };
    const shown: Shown = { place, unread: tidings, remove };
    this.#shown.set(key, shown);
  }

  #showOnPage(key: unknown, tidings: Tidings): void {
    if (!this.#isAlive()) return;
    const injector = this.#injector;
    const { error } = tidings.failure;
    this.#clear(key);
    if (this.#defaults.extensions?.scope && !isServer(injector)) {
      this.#shown.set(key, { remove: injector.get(PageNotice).add(tidings) });
    } else if (!isProgrammingError(error)) {
      reportError(injector, error);
    }
  }

  #clear(key: unknown): void {
    const shown = this.#shown.get(key);
    this.#shown.delete(key);
    shown?.remove();
  }

  #isAlive(): boolean {
    return !this.#injector.destroyed;
  }
}

function isSeen({ stage }: Place): boolean {
  return stage.phase !== 'server' && isVisible(stage.surface);
}
