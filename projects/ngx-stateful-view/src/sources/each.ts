import { untracked } from '@angular/core';
import type { Cause, LoadRef, Round } from '../core/config/load-ref';
import type { Connection, SharedVerdict } from '../core/load/connection';
import { Load, canBeRemade } from '../core/load/load';
import { keyByRoute } from '../core/route/route-key';
import { afterInputs, isUnsetInput } from '../core/support/effects';
import { isNullish } from '../core/support/values';
import { connectionTo } from './connection-to';
import { ParameterSink, Trigger, triggerOf } from './trigger';

export type Start = (parameter: unknown, abort: AbortSignal) => unknown;

/**
 * Connects the load to a new source for each parameter. That source reports to the load itself, so
 * every feature treats it as it would alone.
 */
export class Each implements Connection, ParameterSink {
  readonly #load: Load;
  readonly #trigger: Trigger;
  readonly #start: Start;
  readonly #keyOf?: (parameter: unknown) => unknown;
  #last?: { readonly parameter: unknown };
  /** Whose value is on screen. There is nobody before the first parameter. */
  #owner?: { readonly key: unknown };
  /** Repeats the step of the trigger that has failed. */
  #retryTrigger?: () => void;
  #running?: Connection;
  #abort?: AbortController;
  #waitedForInputs = false;

  constructor(load: Load, trigger: unknown, start: Start, keyOf?: (parameter: unknown) => unknown) {
    this.#load = load;
    this.#trigger = triggerOf(trigger, load, this);
    this.#start = start;
    this.#keyOf = keyOf;
  }

  get canReload(): boolean {
    if (!this.#last) return !!this.#retryTrigger;
    return !this.#running?.replaysError;
  }

  get retriesItself(): boolean | undefined {
    return this.#running?.retriesItself;
  }

  get parts(): readonly LoadRef[] | undefined {
    return this.#running?.parts;
  }

  get upstream(): LoadRef | undefined {
    return this.#running?.upstream;
  }

  get sharedVerdict(): SharedVerdict | undefined {
    return this.#running?.sharedVerdict;
  }

  open(): void {
    this.#trigger.open();
  }

  close(): void {
    this.#trigger.close();
    this.#end();
  }

  reload(cause: Cause, round?: Round): void {
    const last = this.#last;
    if (!last) return this.#retryTrigger?.();
    // A parameter that has been set but not seen yet starts the load that is wanted.
    this.#trigger.poll?.();
    if (last !== this.#last) return;
    const running = this.#running;
    // The parts of a combination may hang on the signal that a cancel has aborted.
    const isSpent = running?.parts && this.#abort?.signal.aborted;
    if (!isSpent && !canBeRemade(running, cause)) return running?.reload?.(cause, round);
    this.#run(last.parameter);
  }

  stop(keepState?: boolean): void {
    if (!this.#running?.stop) return this.#end();
    this.#running.stop(keepState);
    this.#abort?.abort();
  }

  reset(): void {
    this.#running?.reset?.();
    this.stop();
  }

  edit(value: unknown): void {
    this.#running?.edit?.(value);
  }

  poll(): void {
    this.#trigger.poll?.();
    this.#running?.poll?.();
  }

  next(parameter: unknown): void {
    const keyOf = this.#keyOf;
    let key: unknown;
    try {
      key = keyOf ? untracked(() => keyOf(parameter)) : {};
    } catch (error) {
      return this.failed(error, () => this.next(parameter));
    }
    this.#belongTo(key);
    this.#last = { parameter };
    this.#run(parameter);
  }

  idle(): void {
    this.#end();
    this.#last = undefined;
    this.#retryTrigger = undefined;
    this.#load.send({ type: 'reset' });
  }

  /** The trigger itself has failed, so nobody knows whose value is on screen. */
  failed(error: unknown, again?: () => void): void {
    if (again && this.#waitsForInputs(error, again)) return;
    this.#end();
    this.#last = undefined;
    this.#retryTrigger = again;
    this.#belongTo({});
    this.#load.fail(error);
  }

  #belongTo(key: unknown): void {
    const isNew = this.#owner && !Object.is(this.#owner.key, key);
    this.#owner = { key };
    this.#load.note({ type: isNew ? 'moved' : 'replaced' });
  }

  #run(parameter: unknown): void {
    const load = this.#load;
    const start = this.#start;
    const signal = this.#restart();
    let source: unknown;
    try {
      source = untracked(() => start(parameter, signal));
    } catch (error) {
      if (!this.#waitsForInputs(error, () => this.#run(parameter))) load.fail(error);
      return;
    }
    // The function may have caused the next parameter.
    if (signal.aborted) return;
    if (isNullish(source)) return this.idle();
    try {
      this.#running = connectionTo(source, load);
    } catch (error) {
      return load.misused(error as Error);
    }
    untracked(() => this.#open(this.#running as Connection, parameter, signal));
  }

  /** Where no key names the owner, a source that reads the route belongs to its path as well. */
  #open(connection: Connection, parameter: unknown, signal: AbortSignal): void {
    const load = this.#load;
    if (!connection.mayReadRoute || load.keyed || this.#keyOf) return load.open(connection);
    const onChange = (): void => {
      const next = this.#restart();
      load.note({ type: 'reset' });
      load.send({ type: 'started' });
      // By then, the navigation has set all parameters, and may have made the trigger emit.
      queueMicrotask(() => next.aborted || this.#run(parameter));
    };
    const stop = keyByRoute(load.injector, () => load.open(connection), onChange);
    if (signal.aborted) stop?.();
    else if (stop) signal.addEventListener('abort', stop);
  }

  /** Whether `error` only says that the inputs are not set yet. If so, `again` runs once they are. */
  #waitsForInputs(error: unknown, again: () => void): boolean {
    if (this.#waitedForInputs || !isUnsetInput(error)) return false;
    const load = this.#load;
    const signal = this.#restart();
    afterInputs(load.injector, () => {
      this.#waitedForInputs = true;
      if (!signal.aborted) load.scheduler.duringCheck(again);
    });
    load.send({ type: 'started' });
    return true;
  }

  /** Ends the last load, and returns the signal that ends the next. */
  #restart(): AbortSignal {
    this.#end();
    this.#abort = new AbortController();
    return this.#abort.signal;
  }

  #end(): void {
    const running = this.#running;
    const abort = this.#abort;
    this.#running = undefined;
    this.#abort = undefined;
    running?.close();
    abort?.abort();
  }
}
