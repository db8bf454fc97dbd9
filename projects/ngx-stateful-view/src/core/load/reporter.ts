import { EnvironmentInjector } from '@angular/core';
import type { Failure, KnownFacts } from '../config/load-ref';
import type { ViewState } from '../config/options';
import { isLostConnection } from '../failure/http';
import { rootEffect } from '../support/effects';
import { misuse } from '../support/errors';
import { isServer } from '../support/environment';
import type { Scheduler } from '../support/scheduler';
import { attempt, reportError } from '../support/user-code';
import { messageOf } from '../support/values';
import type { Listener } from './listener';
import type { Settings } from './settings';

interface ReportedLoad extends Settings {
  readonly facts: KnownFacts;
  readonly scheduler: Scheduler;
  readonly listeners: Listener[];
  showsFailure(): boolean;
  notify(): void;
}

/** Who has heard of one failure. All the loads that see it share this. */
interface Report {
  readonly callbacks: Set<unknown>;
  /** An `onError` is among them. */
  caught: boolean;
}

const reports = /* @__PURE__ */ new WeakMap<Failure, Report>();

/** Notes that `ErrorHandler` has the failure already. */
export function markReported(failure: Failure): Failure {
  reports.set(failure, { callbacks: new Set(), caught: false });
  return failure;
}

/** Takes a load's news to the application: to its callbacks, to `ErrorHandler`, or to the log. */
export class Reporter {
  readonly #load: ReportedLoad;

  constructor(load: ReportedLoad) {
    this.#load = load;
  }

  stateChanged(
    callback: (state: ViewState, previous: ViewState) => void,
    previous: ViewState,
  ): void {
    const { state } = this.#load.facts;
    this.#send(() => callback(state, previous));
  }

  /** Tells each callback once. Returns true for the first load to see it, which has to `close` it. */
  open(failure: Failure): boolean {
    if (failure.paused) return false;
    const first = !reports.has(failure);
    if (first) markReported(failure);
    if (this.#tell(failure, 'onError')) reportOf(failure).caught = true;
    if (this.#load.facts.hasContent) this.#tell(failure, 'onErrorWithContent');
    return first;
  }

  /** Call it once the views know of the failure. */
  close(failure: Failure): void {
    const { listeners, injector } = this.#load;
    const hasViews = listeners.some((listener) => listener.showsFailure);
    if (hasViews || reportOf(failure).caught) return this.#passOn(failure);
    // A controller made in a constructor can fail before its views exist. They get one render.
    const environment = injector.get(EnvironmentInjector);
    const nextRender = rootEffect(injector, () => {
      nextRender.destroy();
      // A synchronous test is over by then, and has no ErrorHandler left.
      queueMicrotask(() => environment.destroyed || this.#passOn(failure));
    });
  }

  #passOn(failure: Failure): void {
    const { injector } = this.#load;
    const { caught, callbacks } = reportOf(failure);
    if (caught) return;
    // Nobody watches the server's page being made, so a view is not enough there.
    const unwatched = (typeof ngServerMode === 'undefined' || ngServerMode) && isServer(injector);
    const unnoticed = !callbacks.size && (unwatched || !this.#load.showsFailure());
    if (isProgrammingError(failure.error)) {
      reportError(injector, failure.error);
    } else if (unnoticed) {
      reportError(injector, this.#lacksViews() ? missingViewsError(failure.error) : failure.error);
    } else if (typeof ngDevMode === 'undefined' || ngDevMode) {
      console.warn(
        'statefulView: a load failed. Bind onError to handle it yourself.',
        failure.error,
      );
    }
  }

  /** A part of the page is blank, and the likely cause is a route that has none of the providers. */
  #lacksViews(): boolean {
    const { defaults, facts, listeners } = this.#load;
    const hasViews = listeners.some((listener) => listener.showsFailure);
    return hasViews && !defaults.resolved && !facts.hasContent && !this.#load.showsFailure();
  }

  #tell(failure: Failure, name: 'onError' | 'onErrorWithContent'): boolean {
    const callback = this.#load.options[name] ?? this.#load.defaults[name];
    const { callbacks } = reportOf(failure);
    if (callback && !callbacks.has(callback)) {
      callbacks.add(callback);
      this.#send(() => callback(failure.error));
    }
    return !!callback;
  }

  #send(call: () => void): void {
    const load = this.#load;
    const late = load.scheduler.checking;
    load.scheduler.call(() => {
      attempt(load.injector, call);
      // The check that caused the call is over, and the call may have set a field of the page.
      if (late) load.notify();
    });
  }
}

function missingViewsError(cause: unknown): Error {
  const advice = 'Give it an error template, or add provideStatefulView(withDefaultViews()).';
  return Object.assign(misuse(`a load has failed in a view that shows nothing. ${advice}`), {
    cause,
  });
}

function reportOf(failure: Failure): Report {
  return reports.get(failure) as Report;
}

export function isProgrammingError(error: unknown): boolean {
  if (isLostConnection(error)) return false;
  const { name } = Object(error) as Partial<Error>;
  // The name also finds an error of another realm, as under jsdom.
  const isOf = (type: new () => Error): boolean => error instanceof type || name === type.name;
  return [TypeError, ReferenceError, SyntaxError].some(isOf) || /^NG0\d/.test(messageOf(error));
}
