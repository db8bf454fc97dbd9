import type { Injector } from '@angular/core';
import { STATEFUL_VIEW_DEFAULTS } from '../config/defaults';
import type { Retrier } from '../config/extensions';
import { RETRIER } from '../config/features';
import type { Cause, Failure, KnownFacts, LoadEvent, LoadRef, Round } from '../config/load-ref';
import { kindOf } from '../failure/classify';
import { keyByRoute } from '../route/route-key';
import { isOffline } from '../support/environment';
import { Scheduler } from '../support/scheduler';
import { attempt, reportError } from '../support/user-code';
import { isNullish } from '../support/values';
import type { Connection, SharedVerdict } from './connection';
import { Facts } from './facts';
import type { AnimationOption, Host, Listener } from './listener';
import { Reporter, markReported } from './reporter';
import { Settings } from './settings';

export type Connector = (load: Load) => Connection;
export type Edit = (value: NonNullable<unknown>) => unknown;

/** Keeps the facts of one source up to date over at most one connection, and makes them known. */
export class Load extends Settings implements LoadRef {
  readonly scheduler: Scheduler;

  readonly #facts = new Facts(this);
  readonly #createRetrier: ((load: LoadRef) => Retrier) | null;
  #forced?: Facts;
  #listeners?: Set<Listener>;
  #connector?: Connector;
  #connection?: Connection;
  #stopFollowingRoute?: () => void;
  #stopped = false;
  #beganOffline = false;
  /** How many edits have come during a first load. */
  #earlyEdits = 0;
  #reporter?: Reporter;
  #retrier?: Retrier;

  constructor(
    injector: Injector,
    readonly host?: Host,
    defaults = injector.get(STATEFUL_VIEW_DEFAULTS),
  ) {
    super(injector, defaults);
    this.scheduler = injector.get(Scheduler);
    this.#createRetrier = injector.get(RETRIER, null);
  }

  get facts(): KnownFacts {
    return this.#facts;
  }

  get shown(): KnownFacts {
    return ((typeof ngDevMode === 'undefined' || ngDevMode) && this.#forced) || this.#facts;
  }

  get origin(): Load {
    return (this.#connection?.upstream?.origin ?? this) as Load;
  }

  get keyed(): boolean {
    return !!(this.options.keyed || this.host?.whole?.keyed);
  }

  /** A cancel or a reset has closed the connection. */
  get stopped(): boolean {
    return this.#stopped;
  }

  /** Whether a request is under way, also one that the failure of another part hides. */
  get running(): boolean {
    return this.#facts.loading || this.#inner().some((load) => load.running);
  }

  get canReload(): boolean {
    return !!(this.options.onReload || this.#connection?.canReload);
  }

  get replaysError(): boolean {
    return !!this.#connection?.replaysError;
  }

  /** Whether a reload would leave all or a part of what it shows as it is. */
  get missesReload(): boolean {
    if (this.options.onReload) return false;
    if (!this.canReload) return this.#facts.ended;
    const parts = this.#facts.failure ? [] : (this.origin.#connection?.parts as Load[] | undefined);
    return !!parts?.some((part) => part.origin.#connection?.isSpent && part.missesReload);
  }

  /** Whether making its source anew would reload it. */
  canBeRemade(cause: Cause): boolean {
    return canBeRemade(this.#connection, cause);
  }

  /** Nothing here or around it keeps the library from running the source again. */
  get repeatable(): boolean {
    return !this.options.onReload && this.host?.whole?.repeatable !== false;
  }

  get canRetry(): boolean {
    return this.repeatable && !!this.#connection?.canReload && !this.#connection.retriesItself;
  }

  get inScope(): boolean {
    const wanted = this.options.scope ?? this.defaults.scope ?? true;
    return wanted && this.#inner().every((load) => load.inScope);
  }

  get neverReachedServer(): boolean {
    const failed = this.#inner().filter((load) => load.facts.failure);
    return failed.length ? failed.every((load) => load.neverReachedServer) : this.#beganOffline;
  }

  get connected(): boolean {
    return !!this.#connection;
  }

  get polled(): boolean {
    return !!this.#connection?.poll;
  }

  get listeners(): Listener[] {
    return [...(this.host ? [this.host] : []), ...(this.#listeners ?? [])];
  }

  protected get sharedVerdict(): SharedVerdict | undefined {
    return this.#connection?.sharedVerdict;
  }

  /** Returns a function that ends the listening. */
  listen(listener: Listener): () => void {
    this.#listeners ??= new Set();
    this.#listeners.add(listener);
    return () => this.#listeners?.delete(listener);
  }

  /** Applies an event, which the next `send()` or `publish()` makes known. */
  note(event: LoadEvent): void {
    const { loading: wasLoading, ownerVersion } = this.#facts;
    this.#facts.apply(event);
    if (this.#facts.ownerVersion !== ownerVersion) this.#earlyEdits = 0;
    const begins = this.#facts.loading && !wasLoading;
    this.#beganOffline = (begins || this.#beganOffline) && isOffline();
    this.#retrier?.heard(event);
  }

  send(event: LoadEvent): void {
    this.note(event);
    this.publish();
  }

  fail(error: unknown, traits?: Partial<Failure>): void {
    this.send({ type: 'failed', failure: this.failureOf(error, traits) });
  }

  /** Fails with a mistake in the application's code, which neither a view nor `onError` may hide. */
  misused(error: Error): void {
    reportError(this.injector, error);
    this.send({ type: 'failed', failure: markReported(this.failureOf(error)) });
  }

  failureOf(error: unknown, traits?: Partial<Failure>): Failure {
    return {
      error,
      kind: kindOf(error, this.classify),
      isClassified: !!this.classify,
      retried: this.#retrier?.attempting,
      ...traits,
    };
  }

  /** Decides the state, and tells everyone. */
  publish(): void {
    const facts = this.#facts;
    const previous = facts.state;
    facts.conclude();
    if (this.#earlyEdits && (facts.valueVersion || !this.running)) this.#endFirstLoad();
    const { failure, state } = facts;
    this.scheduler.hold();
    try {
      if (state !== previous) this.#stateChanged(previous);
      const isOurs = failure && !this.host?.whole && this.#report().open(failure);
      this.notify();
      if (isOurs) this.#report().close(failure);
      if (failure) this.#retrier ??= this.#createRetrier?.(this);
      this.#retrier?.changed();
    } catch (error) {
      reportError(this.injector, error);
    } finally {
      this.scheduler.release();
    }
  }

  notify(): void {
    this.host?.changed();
    this.#listeners?.forEach((listener) => listener.changed());
  }

  showsFailure(): boolean {
    return this.listeners.some((listener) => listener.showsFailure?.());
  }

  settled(options?: AnimationOption): Promise<unknown> {
    return Promise.all(this.listeners.map((listener) => listener.settled?.(options)));
  }

  /** Throws, and changes nothing, if the connector does. */
  connect(connector: Connector | undefined, keyChanged?: boolean): void {
    const connection = connector?.(this);
    if (keyChanged) this.note({ type: 'rekeyed', stale: this.facts.value ?? this.facts.stale });
    this.note({ type: 'connected' });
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
    this.note({ type: 'started' });
    connection.open();
    this.publish();
  }

  reload(cause: Cause, round?: Round): void {
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && this.#forced && cause === 'asked')
      return;
    const { onReload } = this.options;
    if (this.options.followKey?.() || !this.canReload || round?.has(onReload ?? this)) return;
    round?.add(onReload ?? this);
    this.note({ type: 'requested', cause });
    attempt(this.injector, () => {
      const connection = this.#connection;
      // After a cancel, nobody would be listening for the outcome of onReload.
      const reconnects = onReload ? this.#stopped : !connection?.reload;
      if (reconnects) this.#switchTo(this.#connector?.(this), true);
      if (onReload) onReload();
      else connection?.reload?.(cause, round);
    });
    this.publish();
  }

  /** With `keepState`, the request is given up but still counts as loading. */
  cancel(keepState?: boolean): void {
    if (!this.#facts.loading) return;
    this.#stop(keepState);
    if (!keepState) this.send({ type: 'cancelled' });
  }

  reset(): void {
    const { origin } = this;
    if (origin.#connection?.reset) origin.#connection.reset();
    else origin.#stop();
    origin.send({ type: 'reset' });
  }

  /** Changes the value, if there is one. */
  edit(change: Edit): void {
    const { origin } = this;
    if (isNullish(origin.facts.value)) return;
    const value = change(origin.facts.value);
    origin.note({ type: 'edited', value });
    origin.#connection?.edit?.(value);
    origin.publish();
  }

  /**
   * Starts a running request again, so that its older reply cannot undo an edit. A first load starts
   * again only once, or frequent edits would never let it end. After more, a refresh follows it.
   */
  restartAfterEdit(): void {
    const { origin } = this;
    const isSpared = !origin.facts.valueVersion && origin.#earlyEdits++ > 0;
    if (!isSpared) this.reload('edit');
  }

  poll(): void {
    this.#connection?.poll?.();
  }

  /** Takes in the changes of signals that no effect has passed on yet. */
  catchUp(): void {
    this.origin.options.followKey?.();
    this.poll();
  }

  wake(): void {
    if (this.host) this.host.wake();
    else this.poll();
  }

  close(): void {
    const connection = this.#connection;
    this.#connection = undefined;
    this.#connector = undefined;
    this.#stopped = false;
    this.#stopFollowingRoute?.();
    connection?.close();
    this.#retrier?.stop();
  }

  force(events: readonly LoadEvent[]): void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      const forced = new Facts(this);
      for (const event of events) forced.apply(event);
      forced.conclude();
      this.#forced = events.length ? forced : undefined;
      this.notify();
    }
  }

  #endFirstLoad(): void {
    // The source is still delivering its value.
    if (this.#earlyEdits > 1 && this.#facts.valueVersion) queueMicrotask(() => this.reload('edit'));
    this.#earlyEdits = 0;
  }

  #inner(): readonly Load[] {
    const { upstream, parts = [] } = this.#connection ?? {};
    return (upstream ? [upstream] : parts) as readonly Load[];
  }

  #stop(keepState?: boolean): void {
    if (this.#connection?.stop) {
      this.#connection.stop(keepState);
    } else if (this.#connection) {
      this.#stopped = true;
      this.#connection.close();
    }
  }

  #switchTo(connection: Connection | undefined, keepContent: boolean): void {
    const previous = this.#connection;
    this.#connection = connection;
    this.#stopped = false;
    this.#stopFollowingRoute?.();
    previous?.close();
    // The old source's teardown is the application's code, and may have connected another.
    if (connection !== this.#connection) return;
    if (!connection || !keepContent) this.note({ type: 'reset' });
    if (!connection) this.publish();
    else if (connection.mayReadRoute && !this.keyed) this.#openByRoute(connection);
    else this.open(connection);
  }

  #openByRoute(connection: Connection): void {
    const onChange = (): void => {
      stop?.();
      connection.close();
      this.#stopped = false;
      this.note({ type: 'reset' });
      this.note({ type: 'connected' });
      this.send({ type: 'started' });
      // By then, the navigation has set the parameters of all routes.
      queueMicrotask(() => {
        if (this.#connection !== connection || this.#stopped) return;
        this.#switchTo(this.#connector?.(this), true);
      });
    };
    const stop = keyByRoute(this.injector, () => this.open(connection), onChange);
    // A callback of a synchronous value may have connected another source.
    if (this.#connection === connection) this.#stopFollowingRoute = stop;
    else stop?.();
  }

  #stateChanged(previous: string): void {
    // The default is for views. A shared controller would repeat what each of its views reports.
    const callback = this.options.onStateChange ?? (this.host && this.defaults.onStateChange);
    if (callback) this.#report().stateChanged(callback, previous);
  }

  #report(): Reporter {
    return (this.#reporter ??= new Reporter(this));
  }
}

/** A request is repeated by making it anew. A store or a resource has to be told to reload. */
export function canBeRemade(connection: Connection | undefined, cause: Cause): boolean {
  return connection?.canBeRemade?.(cause) ?? !(connection?.reload && connection.canReload);
}
