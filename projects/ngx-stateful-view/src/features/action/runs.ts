import { Injector, WritableSignal, signal, untracked } from '@angular/core';
import type { StageRef } from '../../core/config/extensions';
import type { Failure } from '../../core/config/load-ref';
import { Result, isResult } from '../../core/result/result';
import { describe, misuse } from '../../core/support/errors';
import type { Keyed, Write } from '../../rendering/busy/flag';
import { isAsync, isSubscribable } from '../../sources/request';
import { Notifier } from './notifier';
import type { Message } from './message';

type Outcome = Result<unknown>;

/** The one writer of an action's state: which runs are under way, and the last failure. */
export class Runs<A extends unknown[]> implements Write {
  readonly failure: WritableSignal<Failure | undefined> = signal(undefined);
  readonly #running = signal<ReadonlySet<unknown>>(new Set());
  readonly #isForcedBusy = signal(false);
  readonly #notifier: Notifier;

  constructor(
    injector: Injector,
    private readonly write: (...args: A) => unknown,
    private readonly keyOf: ((...args: A) => unknown) | undefined,
    message: Message,
  ) {
    this.#notifier = new Notifier(injector, message);
  }

  isBusy(keyed: Keyed | undefined): boolean {
    const running = this.#running();
    if (this.#isForcedBusy()) return true;
    return keyed && this.keyOf ? running.has(keyed.key) : running.size > 0;
  }

  offer(stage: StageRef, keyed: Keyed | undefined): () => void {
    return this.#notifier.offer({ stage, keyed: this.keyOf && keyed });
  }

  force(stage: StageRef, state: 'busy' | 'failed' | undefined): void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      const error = Object.assign(new Error('Forced by the devtools.'), { status: 400 });
      const failure = state === 'failed' ? { error } : undefined;
      this.#isForcedBusy.set(state === 'busy');
      this.failure.set(failure);
      this.#notifier.rehearse(stage, failure);
    }
  }

  start(args: A): Promise<Outcome> {
    return new Promise((resolve) => untracked(() => this.#run(args, resolve)));
  }

  #run(args: A, resolve: (outcome: Outcome) => void): void {
    let key: unknown;
    let call = (): unknown => this.write(...args);
    try {
      key = this.keyOf?.(...args);
    } catch (error) {
      call = () => Promise.reject(error);
    }
    if (this.isBusy({ key })) return resolve(Result.idle());

    const tell = this.#notifier.prepare(key);
    this.failure.set(undefined);
    this.#running.update((keys) => new Set(keys).add(key));
    settle(call, (outcome) =>
      untracked(() => {
        this.#running.update((keys) => new Set([...keys].filter((one) => !Object.is(one, key))));
        resolve(outcome);
        if (outcome.status !== 'error') return;
        const failure = this.#notifier.failureOf(outcome.error);
        this.failure.set(failure);
        tell(failure);
      }),
    );
  }
}

/** Calls `done` once, when the write has ended. It never unsubscribes. */
function settle(call: () => unknown, done: (outcome: Outcome) => void): void {
  const fail = (error: unknown): void => done(Result.error(error));
  // Behind toResult(), a failure arrives as a value.
  const succeed = (value: unknown): void =>
    done(isResult(value) && value.status === 'error' ? value : Result.success(value));
  try {
    const request = call();
    let last: unknown;
    if (isSubscribable(request)) {
      request.subscribe({
        next: (value) => (last = value),
        error: fail,
        complete: () => succeed(last),
      });
    } else if (isAsync(request)) {
      (request as PromiseLike<unknown>).then(succeed, fail);
    } else {
      const { message } = misuse(
        typeof ngDevMode === 'undefined' || ngDevMode
          ? `the function of an action returned ${describe(request)}. Return the Observable or the Promise of the write, without subscribing to it.`
          : 'bad action',
      );
      fail(new TypeError(message));
    }
  } catch (error) {
    fail(error);
  }
}
