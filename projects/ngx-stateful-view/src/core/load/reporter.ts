import type { ViewState } from '../config/options';
import { rootEffect } from '../support/effects';
import { isServer } from '../support/environment';
import type { Scheduler } from '../support/scheduler';
import { attempt, reportError } from '../support/user-code';
import type { Facts } from './facts';
import type { Failure } from './report';

/** Takes a load's news to the application: to its callbacks, to `ErrorHandler`, or to the log. */
export class Reporter {
  readonly #facts: Facts;
  readonly #scheduler: Scheduler;
  readonly #markViews: () => void;

  constructor(facts: Facts, scheduler: Scheduler, markViews: () => void) {
    this.#facts = facts;
    this.#scheduler = scheduler;
    this.#markViews = markViews;
  }

  stateChanged(
    callback: (state: ViewState, previous: ViewState) => void,
    state: ViewState,
    previous: ViewState,
  ): void {
    this.#send(() => callback(state, previous));
  }

  /** Tells each callback once. Returns true for the first load to see it, which has to `close` it. */
  open(failure: Failure): boolean {
    const first = !failure.claimed;
    failure.claimed = true;
    if (this.#tell(failure, 'onError')) failure.caught = true;
    if (this.#facts.hasContent) this.#tell(failure, 'onErrorWithContent');
    return first;
  }

  /** Call it once the views have said whether they show the failure. */
  close(failure: Failure, hasViews: boolean): void {
    if (failure.caught || hasViews) return this.#passOn(failure);
    // A controller made in a constructor can fail before its views exist. They get one render.
    const nextRender = rootEffect(this.#facts.injector, () => {
      nextRender.destroy();
      queueMicrotask(() => this.#passOn(failure));
    });
  }

  #passOn({ error, caught, told, shown }: Failure): void {
    const { injector } = this.#facts;
    if (caught) return;
    // Nobody watches the server's page being made, so a view is not enough there.
    const unwatched = (typeof ngServerMode === 'undefined' || ngServerMode) && isServer(injector);
    if (isProgrammingError(error) || (!told && (unwatched || !shown))) {
      reportError(injector, error);
    } else if (typeof ngDevMode === 'undefined' || ngDevMode) {
      console.warn('statefulView: a load failed. Bind onError to handle it yourself.', error);
    }
  }

  #tell(failure: Failure, name: 'onError' | 'onErrorWithContent'): boolean {
    const callback = this.#facts.options[name] ?? this.#facts.defaults[name];
    if (callback && !failure.told?.includes(callback)) {
      (failure.told ??= []).push(callback);
      this.#send(() => callback(failure.error));
    }
    return !!callback;
  }

  #send(call: () => void): void {
    const late = this.#scheduler.checking;
    this.#scheduler.call(() => {
      attempt(this.#facts.injector, call);
      // The check that caused the call is over, and the call may have set a field of the page.
      if (late) this.#markViews();
    });
  }
}

function isProgrammingError(error: unknown): boolean {
  const { name, message } = Object(error) as Partial<Error>;
  // The name also finds an error of another realm, as under jsdom.
  const isOf = (type: new () => Error): boolean => error instanceof type || name === type.name;
  return [TypeError, ReferenceError, SyntaxError].some(isOf) || /^NG0\d/.test(`${message}`);
}
