import { ApplicationRef, EnvironmentInjector, Injector, signal, untracked } from '@angular/core';
import { STATEFUL_VIEW_DEFAULTS } from '../../core/config/defaults';
import type { Extensions, OverlayRef, StageRef } from '../../core/config/extensions';
import type { Failure } from '../../core/config/load-ref';
import { isProgrammingError } from '../../core/load/reporter';
import { reportError } from '../../core/support/user-code';
import type { ActionLink, Keyed } from '../../rendering/busy/flag';
import type { ActionOptions } from './action';
import type { Place } from './element-notice';
import { Message, wordsAt } from './message';
import { Notifier } from './notifier';
import { Repeats } from './repeats';
import { Run, Runs, isSameKey } from './runs';
import { Outcome, settle } from './settle';

/** Takes each run of an action from its start to its outcome, and that to whoever has to hear of it. */
export class Writer implements ActionLink {
  readonly failure = signal<Failure | undefined>(undefined);
  readonly #runs = new Runs();
  readonly #previewsBusy = signal(false);
  /** A run outlives its component, so only the application's injector is kept. */
  readonly #injector: EnvironmentInjector;
  readonly #extensions: Extensions;
  readonly #notifier: Notifier;
  readonly #repeats: Repeats;
  readonly #wordsOf: ReturnType<typeof wordsAt>;

  constructor(
    injector: Injector,
    private readonly write: (...args: unknown[]) => unknown,
    private readonly options: ActionOptions,
  ) {
    this.#injector = injector.get(ApplicationRef).injector;
    this.#extensions = injector.get(STATEFUL_VIEW_DEFAULTS).extensions ?? {};
    this.#notifier = new Notifier(injector, this.#extensions);
    this.#repeats = injector.get(Repeats);
    this.#wordsOf = wordsAt(injector, options.message as Message);
  }

  isBusy(keyed: Keyed | undefined): boolean {
    return this.#previewsBusy() || this.#runs.isBusy(this.options.key && keyed);
  }

  attach(stage: StageRef, keyed: Keyed | undefined): () => void {
    if (stage.phase === 'server') return () => undefined;
    const overlay = stage.overlay as OverlayRef;
    return this.#notifier.offer({ stage, overlay, keyed: this.options.key && keyed });
  }

  preview(stage: StageRef, state: 'busy' | 'failed' | undefined): void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      const error = Object.assign(new Error('Forced by the devtools.'), { status: 400 });
      this.#previewsBusy.set(state === 'busy');
      this.failure.set(undefined);
      this.#notifier.clear(({ run }) => run.key === stage);
      if (state === 'failed') this.#fail({ key: stage }, error, this.#notifier.placesAt(stage));
    }
  }

  run(args: unknown[]): Promise<Outcome> {
    let key: unknown;
    let call = (): unknown => this.write(...args);
    try {
      key = this.options.key?.(...args);
    } catch (error) {
      call = () => Promise.reject(error);
    }
    const run: Run = { key };
    return this.#runs.start(run, (release) => {
      const places = this.#notifier.placesFor(run);
      this.#notifier.clear((told) => isSameKey(told.run.key, key));
      this.#repeats.claim();
      this.failure.set(undefined);
      settle(call, (outcome) =>
        untracked(() => {
          release(outcome);
          if (outcome.status === 'error') this.#fail(run, outcome.error, places);
        }),
      );
    });
  }

  #fail(run: Run, error: unknown, places: Place[]): void {
    if (this.#injector.destroyed) return console.error(error);
    const failure = { error, kind: this.#extensions.errorKinds?.classify(error) };
    this.failure.set(failure);
    const content = this.#wordsOf(failure);
    if (isProgrammingError(error)) reportError(this.#injector, error);
    if (content) this.#notifier.tell(run, failure, content, places);
  }
}
