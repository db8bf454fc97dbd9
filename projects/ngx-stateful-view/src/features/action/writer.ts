import { ApplicationRef, EnvironmentInjector, Injector, signal, untracked } from '@angular/core';
import { CLASSIFY, Classify } from '../../core/config/features';
import type { Failure } from '../../core/config/load-ref';
import { kindOf } from '../../core/failure/classify';
import { reasonsIn } from '../../core/failure/reason';
import { OwnerClock } from '../../core/load/owner-clock';
import { Result } from '../../core/result/result';
import { isPage } from '../../core/route/route';
import { isOffline, isServer } from '../../core/support/environment';
import { misuse } from '../../core/support/errors';
import { attempt, reportError } from '../../core/support/user-code';
import { ACTION_BUSY, DISMISS } from '../../core/text/english';
import { TextFor, textsAt } from '../../core/text/text';
import type { ActionLink, Keyed } from '../../rendering/busy/flag';
import { Presses } from '../../rendering/busy/presses';
import { ACTIONS_OPTIONS, ActionOptions, ActionsOptions } from './options';
import { idOf, isEvent, nextName, snapshotOf } from './compare';
import { Failures } from './failures';
import { cut, isBug, linesFor } from './message';
import { Autosaves, Job, Run, Runs } from './runs';
import { Outcome, settle, wasTold } from './settle';
import { Stack } from './stack';
import { Visit } from './visit';

/** A run, with all that has to be known of the moment when it began. */
interface Call extends Run {
  readonly args: unknown[];
  readonly message: ActionOptions['message'];
  readonly wasOffline: boolean;
  readonly asOfThen: <T>(callback: () => T) => T;
}

/** Takes each run of an action from its start to its outcome, and that to whoever has to hear of it. */
export class Writer implements ActionLink {
  readonly queues: boolean;
  readonly #runs = new Runs();
  readonly #previewsBusy = signal(false);
  /** A run outlives its component, so this is the application's. */
  readonly #injector: EnvironmentInjector;
  readonly #classify: Classify | null;
  readonly #settings: ActionsOptions;
  readonly #textFor: TextFor;
  readonly #visit: Visit;
  readonly #failures: Failures;
  readonly #presses: Presses;
  #hasReportedKey = false;

  constructor(
    injector: Injector,
    private readonly write: (...args: unknown[]) => unknown,
    private readonly options: ActionOptions,
  ) {
    this.queues = options.overlap === 'queue';
    this.#injector = injector.get(ApplicationRef).injector;
    this.#classify = injector.get(CLASSIFY, null);
    this.#settings = injector.get(ACTIONS_OPTIONS, {});
    this.#textFor = textsAt(injector, this.#injector);
    this.#visit = new Visit(injector, options.owner);
    // Dialogs and rows have no path of their own, so the next one may show another record.
    const knowsRecord = options.owner || options.key || options.label || isPage(injector);
    const name = knowsRecord ? nextName(injector, write) : idOf(this);
    this.#failures = new Failures(this.#injector, name, this.#visit.life);
    this.#presses = injector.get(Presses);
  }

  isBusy(keyed: Keyed | undefined): boolean {
    return this.#previewsBusy() || this.#runs.lanes.has(this.#visit.owner, this.#keyOf(keyed));
  }

  isFailed(keyed: Keyed | undefined): boolean {
    return this.#failures.told.has(this.#visit.owner, this.#keyOf(keyed));
  }

  failure(): Failure | undefined {
    return this.#failures.lastOf(this.#visit.owner);
  }

  expectKey(): void {
    if (!this.options.key) this.#reportKey('[statefulOverlayKey] needs an action with a "key".');
  }

  keepClear(element: Element): () => void {
    const { marked } = this.#injector.get(Stack);
    marked.add(element);
    return () => marked.delete(element);
  }

  preview(state: 'busy' | 'failed' | undefined): void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      const call = this.#callOf([], undefined);
      const error = Object.assign(new Error('Forced by the devtools.'), { status: 400 });
      this.reset();
      this.#previewsBusy.set(state === 'busy');
      if (state === 'failed') this.#fail(call, Result.error(error), error);
    }
  }

  reset(): void {
    this.#failures.reset();
  }

  run(args: unknown[]): Promise<Outcome> {
    const { key: keyOf, overlap } = this.options;
    const overlaps = overlap === 'latest' || this.queues;
    if (!this.#presses.admits(overlaps)) return Promise.resolve(Result.idle());
    let key: unknown;
    let write = (): unknown => this.write(...args);
    try {
      key = keyOf?.(...args);
      if ((typeof ngDevMode === 'undefined' || ngDevMode) && Object(key) === key) {
        const message = 'the "key" of an action is a new object on each call. Return an array.';
        if (idOf(key) !== idOf(keyOf?.(...args))) this.#reportKey(message);
      }
    } catch (error) {
      write = () => Promise.reject(error);
    }
    const call = this.#callOf(args, key);
    const lane = this.#runs.lanes.get(call);
    this.#presses.claim('run');
    if (lane && !overlaps) {
      if (overlap !== 'ignore' && lane.latest.snapshot !== call.snapshot) this.#refuse(call);
      return Promise.resolve(Result.idle());
    }

    this.#failures.setLast(call, undefined);
    // The runs of a queue are intents of their own, so only the same one makes up for a failure.
    this.#failures.supersede(call, this.queues);
    const { life } = this.#visit;
    const autosaves = overlap === 'latest' ? this.#injector.get(Autosaves) : undefined;
    const gate = lane ? undefined : autosaves?.gateFor(call, life);
    const send: Job['send'] = (done) => this.#send(call, write, done);
    const outcome = new Promise<Outcome>((resolve) =>
      this.#runs.add({ run: call, send, resolve }, !this.queues, gate),
    );
    autosaves?.add(call, life, outcome);
    return outcome;
  }

  #keyOf(keyed: Keyed | undefined): string | undefined {
    return this.options.key && keyed && idOf(keyed.key);
  }

  #reportKey(message: string): void {
    if (!this.#hasReportedKey) reportError(this.#injector, misuse(message));
    this.#hasReportedKey = true;
  }

  #callOf(args: unknown[], key: unknown): Call {
    const injector = this.#injector;
    const { label, message } = this.options;
    // A signal may name the record, so it is read before another takes its place.
    const isSignal = typeof message === 'function' && !message.length;
    return {
      owner: this.#visit.owner(),
      key: idOf(key),
      snapshot: snapshotOf(args),
      args,
      label: attempt(injector, () => label?.(...args)),
      message: isSignal ? attempt(injector, message as () => string) : message,
      wasOffline: isOffline(),
      asOfThen: injector.get(OwnerClock).mark(),
    };
  }

  #send(call: Call, write: () => unknown, done: Parameters<Job['send']>[0]): void {
    const readsNextRecord = call.args.every(isEvent) && call.owner !== this.#visit.owner();
    if (!readsNextRecord && !call.isOvertaken) {
      return settle(write, (outcome) =>
        untracked(() => done(outcome, () => this.#end(call, outcome))),
      );
    }
    const outcome = Result.error(this.#refuse(call));
    wasTold.set(outcome, true);
    done(outcome, () => undefined);
  }

  /** Returns what the action stays busy for. */
  #end(call: Call, outcome: Outcome): Promise<unknown> | undefined {
    const { onSuccess, onError, overlap } = this.options;
    const visit = this.#visit;
    // The run for which this one has waited may have failed, which is out of date now.
    if (overlap === 'latest' && outcome.status !== 'idle') this.#failures.supersede(call, false);
    if (outcome.status === 'error') this.#fail(call, outcome, outcome.error);
    if (visit.hasLeft(call.owner)) return undefined;
    if (outcome.status === 'error' && onError)
      void visit.call(() => onError(outcome.error, ...call.args));
    if (outcome.status !== 'success' || !onSuccess) return undefined;
    return visit.call(() => call.asOfThen(() => onSuccess(outcome.value, ...call.args)));
  }

  #fail(call: Call, outcome: Outcome, error: unknown): void {
    const injector = this.#injector;
    if (injector.destroyed) return console.error(error);
    const { reason, ignore } = this.#settings;
    const isMistake = isBug(error);
    const failure = { error, kind: isMistake ? undefined : kindOf(error, this.#classify) };
    this.#failures.setLast(call, failure);
    if (isMistake && !wasTold.has(outcome)) reportError(injector, error);
    if (wasTold.get(outcome)) return;
    wasTold.set(outcome, false);
    if (attempt(injector, () => ignore?.(error))) return;

    const given = call.message;
    const standsAlone = typeof given === 'function';
    const message = standsAlone ? attempt(injector, () => given(error)) : given;
    // Once the visitor has left, there is no form in which `onError` could show it.
    if (message === null && !(this.options.onError && this.#visit.hasLeft(call.owner))) return;
    wasTold.set(outcome, true);
    if (isServer(injector)) return isMistake ? undefined : reportError(injector, error);
    if (typeof ngDevMode === 'undefined' || ngDevMode)
      console.warn('statefulView: an action failed.', error);
    const reasons = (): string[] =>
      [attempt(injector, () => (reason ?? reasonsIn)(error))]
        .flat()
        .flatMap((one) => (typeof one === 'string' ? one.trim() : []));
    const facts = { ...failure, message, standsAlone, wasOffline: call.wasOffline, reasons };
    this.#tell(call, failure, linesFor(facts, this.#textFor));
  }

  /** Tells the visitor and the developer of a run that is not sent. */
  #refuse(call: Call): Error {
    let message = 'a run was not sent. See "key" and "overlap".';
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      message = !this.options.overlap
        ? 'a run was not sent, as the action was busy with other arguments. For rows, set "key". ' +
          `Otherwise set "overlap" to 'queue', 'latest' or 'ignore'.`
        : call.isOvertaken
          ? 'a waiting run was not sent, as a newer edit had gone ahead of it after ten seconds.'
          : 'a waiting run was not sent, as it would have read the next record. Pass the edit to run().';
    }
    const error = misuse(message);
    if (this.#injector.destroyed) return error;
    const failure = { error, kind: undefined };
    this.#failures.setLast(call, failure);
    reportError(this.#injector, error);
    if (!isServer(this.#injector)) this.#tell(call, failure, [this.#textFor(ACTION_BUSY, error)]);
    return error;
  }

  #tell(call: Call, { error, kind }: Failure, lines: string[]): void {
    const { notify } = this.#settings;
    const label = cut(`${call.label ?? ''}`);
    const text = (label && `${label}: `) + lines.map((line) => cut(`${line}`)).join('\n');
    // If that throws, the stack tells it.
    const isTold = notify && attempt(this.#injector, () => (notify(text, error), true));
    this.#failures.tell(call, isTold ? undefined : { text, kind, dismiss: this.#textFor(DISMISS) });
  }
}
