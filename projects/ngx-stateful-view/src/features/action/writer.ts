import {
  ApplicationRef,
  EnvironmentInjector,
  Injector,
  Signal,
  computed,
  signal,
  untracked,
} from '@angular/core';
import { STATEFUL_VIEW_DEFAULTS } from '../../core/config/defaults';
import type { Extensions, OverlayRef, StageRef } from '../../core/config/extensions';
import type { Failure } from '../../core/config/load-ref';
import { kindOf } from '../../core/failure/classify';
import { isProgrammingError } from '../../core/load/reporter';
import { Result } from '../../core/result/result';
import { attempt, reportError } from '../../core/support/user-code';
import type { ActionLink, Keyed } from '../../rendering/busy/flag';
import type { ActionOptions } from './action';
import type { Place } from './element-notice';
import { Message, Messages, Start } from './message';
import { Mistakes } from './mistakes';
import { Notifier } from './notifier';
import { Repeats } from './repeats';
import { Run, Runs, isSameLane } from './runs';
import { Outcome, isFailedResponse, settle } from './settle';
import { Visits } from './visits';
import type { ActionsOptions } from './with-actions';

/** A run that has been accepted, with all that has to be known of that moment. */
interface Call extends Run, Start {
  readonly args: unknown[];
  readonly places: Place[];
}

/** Takes each run of an action from its start to its outcome, and that to whoever has to hear of it. */
export class Writer implements ActionLink {
  /** The last failure, unless it is another owner's. */
  readonly failure: Signal<Failure | undefined> = computed(() => {
    const last = this.#lastFailed();
    return last && last.run.visit === this.#visits.current() ? last.failure : undefined;
  });
  readonly #lastFailed = signal<{ run: Run; failure: Failure } | undefined>(undefined);
  readonly #previewsBusy = signal(false);
  readonly #runs = new Runs();
  /** A run outlives its component, so this is the application's. */
  readonly #injector: EnvironmentInjector;
  readonly #extensions: Extensions;
  readonly #settings: ActionsOptions | undefined;
  readonly #visits: Visits;
  readonly #messages: Messages;
  readonly #notifier: Notifier;
  readonly #repeats: Repeats;
  readonly #mistakes?: Mistakes;

  constructor(
    injector: Injector,
    private readonly write: (...args: unknown[]) => unknown,
    private readonly options: ActionOptions,
  ) {
    this.#injector = injector.get(ApplicationRef).injector;
    this.#extensions = injector.get(STATEFUL_VIEW_DEFAULTS).extensions ?? {};
    this.#settings = this.#extensions.actions;
    this.#visits = new Visits(injector, options.owner, () =>
      this.#notifier.leave((run) => this.#visits.hasLeft(run.visit)),
    );
    this.#messages = new Messages(injector, this.#injector, this.#settings);
    this.#notifier = new Notifier(injector, this.#extensions);
    this.#repeats = injector.get(Repeats);
    if (typeof ngDevMode === 'undefined' || ngDevMode)
      this.#mistakes = new Mistakes(injector, options.owner, this.#visits.current);
  }

  isBusy(keyed: Keyed | undefined): boolean {
    return (
      this.#previewsBusy() || this.#runs.isBusy(this.#visits.current, this.options.key && keyed)
    );
  }

  attach(stage: StageRef, keyed: Keyed | undefined): () => void {
    if (typeof ngDevMode === 'undefined' || ngDevMode)
      this.#mistakes?.attached(!!keyed, !!this.options.key);
    if (stage.phase === 'server') return () => undefined;
    const overlay = stage.overlay as OverlayRef;
    return this.#notifier.offer({ stage, overlay, keyed: this.options.key && keyed });
  }

  preview(stage: StageRef, state: 'busy' | 'failed' | undefined): void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      const run = { key: stage, visit: this.#visits.begin() };
      const error = Object.assign(new Error('Forced by the devtools.'), { status: 400 });
      const call = { ...this.#accept(run, []), places: this.#notifier.placesAt(stage) };
      this.#previewsBusy.set(state === 'busy');
      if (state === 'failed') this.#fail(call, error);
    }
  }

  reset(): void {
    this.#lastFailed.set(undefined);
    this.#notifier.clear(() => true);
  }

  run(args: unknown[]): Promise<Outcome> {
    const { key: keyOf, overlap } = this.options;
    let key: unknown;
    let write = (): unknown => this.write(...args);
    try {
      key = keyOf?.(...args);
      if (typeof ngDevMode === 'undefined' || ngDevMode)
        this.#mistakes?.keyed(key, () => keyOf?.(...args));
    } catch (error) {
      write = () => Promise.reject(error);
    }
    const run: Run = { key, visit: this.#visits.begin() };
    if (overlap !== 'latest' && this.isBusy(run)) {
      if (typeof ngDevMode === 'undefined' || ngDevMode) this.#mistakes?.dropped(run, args);
      return Promise.resolve(Result.idle());
    }

    const call = this.#accept(run, args);
    this.#repeats.claim(!!this.#settings && overlap !== 'latest');
    return new Promise((resolve) =>
      this.#runs.add({
        ...run,
        resolve,
        send: (done) => {
          if (typeof ngDevMode === 'undefined' || ngDevMode) this.#mistakes?.began(call, args);
          settle(write, (given, hasValue) =>
            untracked(() => {
              const outcome = this.#judge(given);
              done(outcome, () => this.#end(call, outcome, !!hasValue));
            }),
          );
        },
      }),
    );
  }

  #accept(run: Run, args: unknown[]): Call {
    const { message, owner } = this.options;
    const places = this.#notifier.placesFor(run);
    this.#lastFailed.set(undefined);
    this.#notifier.clear((told) => isSameLane(told.run, run));
    return { ...run, ...this.#messages.start(message as Message, !!owner), args, places };
  }

  #judge(outcome: Outcome): Outcome {
    const isRefused =
      this.#settings && outcome.status === 'success' && isFailedResponse(outcome.value);
    return isRefused ? Result.error(outcome.value) : outcome;
  }

  /** Returns what the action stays busy for. */
  #end(call: Call, outcome: Outcome, hasValue: boolean): Promise<unknown> | undefined {
    const { onSuccess, onError, overlap } = this.options;
    const visits = this.#visits;
    if (typeof ngDevMode === 'undefined' || ngDevMode) this.#mistakes?.ended(call, outcome);
    // The run for which this one has waited may have failed, which is out of date now.
    if (overlap === 'latest' && (hasValue || outcome.status === 'error')) {
      this.#notifier.clear((told) => isSameLane(told.run, call));
      this.#lastFailed.update((last) => (last && isSameLane(last.run, call) ? undefined : last));
    }
    if (outcome.status === 'error') {
      this.#fail(call, outcome.error);
      if (onError && !visits.hasLeft(call.visit))
        void visits.call(() => onError(outcome.error, ...call.args));
    } else if (
      outcome.status === 'success' &&
      hasValue &&
      onSuccess &&
      !visits.hasLeft(call.visit)
    ) {
      return visits.call(() => onSuccess(outcome.value, ...call.args));
    }
    return undefined;
  }

  #fail(call: Call, error: unknown): void {
    const injector = this.#injector;
    if (injector.destroyed) return console.error(error);
    const hasLeft = this.#visits.hasLeft(call.visit);
    const failure = { error, kind: kindOf(error, { extensions: this.#extensions }) };
    if (call.visit === this.#visits.current()) this.#lastFailed.set({ run: call, failure });
    if (isProgrammingError(error)) reportError(injector, error);
    if (attempt(injector, () => this.#settings?.ignore?.(error))) return;
    // No form is left in which `onError` could show it.
    const content = this.#messages.contentOf(failure, call, hasLeft && !!this.options.onError);
    if (content) this.#notifier.tell(call, error, content, hasLeft ? [] : call.places);
  }
}
