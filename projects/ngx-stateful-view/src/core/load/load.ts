import type { Injector } from '@angular/core';
import { STATEFUL_VIEW_DEFAULTS } from '../config/defaults';
import type { Cause, LoadRef } from '../config/features';
import type { ViewState } from '../config/options';
import { Scheduler } from '../support/scheduler';
import { attempt, reportError } from '../support/user-code';
import { isNullish } from '../support/values';
import type { Connection } from './connection';
import { Facts } from './facts';
import { ENDED, LOADING, Report } from './report';
import { Reporter } from './reporter';

export interface AnimationOption {
  /** `false` skips the transition for this change. */
  animated?: boolean;
}

/** Whoever shows a load: a view, a combination, or a load that mirrors it. */
export interface Listener {
  changed(): void;
  /** A signal has changed: poll the load when it suits. */
  wake?(): void;
  /** Resolves when the views have caught up with the facts. */
  settled(options?: AnimationOption): Promise<unknown>;
}

export type Connector = (load: Load) => Connection;

const notify = (listener: Listener): void => listener.changed();

/** Keeps the facts of one source up to date over at most one connection, and makes them known. */
export class Load extends Facts implements LoadRef {
  state: ViewState = 'idle';
  /** The view or the combination that this load was made for. */
  parent?: Listener;
  mirrors?: Set<Listener>;
  /** The load that this one mirrors. */
  upstream?: Load;
  /** Keeps a controller's signals up to date. */
  onChange?: () => void;
  /**
   * Set on a part of a combination, which reports for it. Tells whether another part is refreshing,
   * or has failed with `error`, and so explains why this one cannot run.
   */
  waitsForSibling?: (error: unknown) => boolean;
  /** A cancel has closed the connection. */
  stopped = false;
  readonly scheduler: Scheduler;

  #connector?: Connector;
  #connection?: Connection;
  #reporter?: Reporter;
  #retrier?: () => void;

  constructor(injector: Injector, defaults = injector.get(STATEFUL_VIEW_DEFAULTS)) {
    super(injector, defaults);
    this.scheduler = injector.get(Scheduler);
  }

  /** The load that has the real source. */
  get origin(): Load {
    return this.upstream?.origin ?? this;
  }

  get canReload(): boolean {
    return !!(this.options.onReload || this.#connection?.canReload);
  }

  get canRetry(): boolean {
    const connection = this.#connection;
    return !this.options.onReload && !!connection?.canReload && !connection.retriesItself;
  }

  get polled(): boolean {
    return !!this.#connection?.poll;
  }

  /** Throws, and changes nothing, if the connector does. */
  connect(connector: Connector | undefined, keyChanged?: boolean): void {
    const connection = connector?.(this);
    if (keyChanged) this.stale = this.value ?? this.stale;
    this.cause = undefined;
    this.#connector = connector;
    this.#switchTo(connection, this.keyed && !keyChanged);
  }

  /** Returns true if `source` is only the next state of the source that is connected. */
  continueWith(source: unknown): boolean {
    return !!this.#connection?.continueWith?.(source);
  }

  /** Starts a load over a connection, be it this load's own or one inside that. */
  open(connection: Connection): void {
    // Not made known yet: a synchronous value must not be preceded by a loading state.
    this.take(LOADING);
    connection.open();
    this.publish();
  }

  reload(cause: Cause): void {
    const { onReload } = this.options;
    const connection = this.#connection;
    if (!this.canReload) return;
    this.cause = cause === 'edit' ? this.cause : cause;
    attempt(this.injector, () => {
      // After a cancel, nobody would be listening for the outcome of onReload.
      const reconnects = onReload ? this.stopped : !connection?.reload;
      if (reconnects) this.#switchTo(this.#connector?.(this), true);
      if (onReload) onReload();
      else connection?.reload?.(cause);
    });
    this.publish();
  }

  /** With `keepState`, the request is given up but still counts as loading. */
  cancel(keepState?: boolean): void {
    if (!this.loading) return;
    this.stop(keepState);
    if (!keepState) this.apply({ loading: false, custom: this.custom ?? this.interrupted });
  }

  stop(keepState?: boolean): void {
    if (this.#connection?.stop) {
      this.#connection.stop(keepState);
    } else if (this.#connection) {
      this.stopped = true;
      this.#connection.close();
    }
  }

  /** Replaces the value, and starts a running request again so that its reply is not older. */
  edit(change: (value: NonNullable<unknown>) => unknown): void {
    const { origin } = this;
    if (isNullish(origin.value)) return;
    origin.apply({ value: change(origin.value) });
    if (this.loading) this.reload('edit');
  }

  poll(): void {
    this.#connection?.poll?.();
  }

  wake(): void {
    if (this.parent?.wake) this.parent.wake();
    else this.poll();
  }

  settled(options?: AnimationOption): Promise<unknown> {
    const listeners = [this.parent, ...(this.mirrors ?? [])];
    return Promise.all(listeners.map((listener) => listener?.settled(options)));
  }

  close(): void {
    const connection = this.#connection;
    this.#connection = this.#connector = undefined;
    this.stopped = false;
    connection?.close();
    this.#retrier?.();
  }

  apply(report: Report): void {
    this.take(report);
    this.publish();
  }

  succeed(value: unknown): void {
    this.takeValue(value);
    this.publish();
  }

  /** The source has nothing, for anyone, so not even a key keeps the content. */
  clear(report: Report = {}): void {
    this.forget();
    this.apply(report);
  }

  /** Fails with a mistake in the application's code, which neither a view nor `onError` may hide. */
  misused(error: Error): void {
    reportError(this.injector, error);
    this.apply({ ...ENDED, failure: { error, claimed: true } });
  }

  /** Decides the state, and tells everyone. */
  publish(): void {
    const previous = this.state;
    this.decide();
    const state = (this.state = this.custom ?? this.decision);
    const { scheduler, defaults } = this;
    const failure = this.waitsForSibling ? undefined : this.failure;
    this.onChange?.();

    scheduler.hold();
    // The default is for views. A shared controller would repeat what each of its views reports.
    const onStateChange = this.options.onStateChange ?? (this.parent && defaults.onStateChange);
    if (onStateChange && state !== previous)
      this.#report().stateChanged(onStateChange, state, previous);
    const ours = failure && this.#report().open(failure);
    this.#notify();
    if (ours) this.#report().close(failure, !!(this.parent || this.mirrors?.size));
    if (failure) this.#retrier ??= defaults.extensions?.retrier?.(this);
    this.#retrier?.();
    scheduler.release();
  }

  #switchTo(connection: Connection | undefined, keepContent: boolean): void {
    const previous = this.#connection;
    this.#connection = connection;
    this.stopped = false;
    previous?.close();
    // The old source's teardown is the application's code, and may have connected another.
    if (connection !== this.#connection) return;
    if (!connection || !keepContent) this.forget();
    this.shared = undefined;
    if (connection) this.open(connection);
    else this.publish();
  }

  #notify(): void {
    this.parent?.changed();
    this.mirrors?.forEach(notify);
  }

  #report(): Reporter {
    return (this.#reporter ??= new Reporter(this, this.scheduler, () => this.#notify()));
  }
}
