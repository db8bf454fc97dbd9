import { Injectable, Injector, OnDestroy, Signal, inject, untracked } from '@angular/core';
import { STATEFUL_VIEW_DEFAULTS } from '../config/defaults';
import { Change, ENDED, Failure, LOADING, failed, succeeded } from '../sources/facts';
import { Feed } from '../sources/feed';
import { rootEffect } from '../sources/follow';
import type { AnimationOption, Audience, Link, Sink } from '../sources/link';
import { assertCustomName } from '../support/errors';
import { LazySignals } from '../support/lazy-signals';
import { Outbox, attempt, reportError } from '../support/user-code';
import { BUILT_IN_STATES, ViewState, decide, isNotEmpty } from './decide';
import { mirror } from './mirror';
import type { ControllerOptions } from './options';

/** A controller that mirrors this one. */
export type Watcher = Omit<Audience, 'wake'>;

const NO_OPTIONS: ControllerOptions = {};

const notify = (watcher: Watcher): void => watcher.changed();

interface Status<T, E> {
  state: ViewState;
  value: T | undefined;
  error: E | undefined;
  loading: boolean;
  canReload: boolean;
}

/**
 * Decides which state a load is in. It knows nothing of the DOM.
 *
 * Inside a `*statefulView`, injecting it gives that view's controller. To drive a view by hand,
 * list it in a component's `providers` and bind it as the source. `stateful()` makes one that is
 * connected to a source.
 */
@Injectable()
export class StatefulViewController<T, E = unknown> implements OnDestroy {
  /** Not public API. It makes this an `AdaptedSource`, and holds no value at run time. */
  declare readonly ɵtypes: { value: T; error: E };

  /** @internal */
  readonly defaults = inject(STATEFUL_VIEW_DEFAULTS);
  /** @internal */
  readonly feed = new Feed(inject(Injector), this);
  /** @internal The directive that provides this controller, if one does. */
  view?: Audience;
  /** @internal */
  watchers?: Set<Watcher>;
  /** @internal */
  options = NO_OPTIONS;
  /** @internal */
  hasContent = false;
  /** @internal */
  now: ViewState = 'idle';

  /** The arrival and the test that `hasContent` was last worked out from. */
  #judged = 0;
  #judge?: unknown;
  #outbox?: Outbox;
  #signals?: LazySignals<Status<T, E>>;

  /** The state that the facts call for. The view on screen may lag behind it. */
  get state(): Signal<ViewState> {
    return this.#signal('state');
  }

  /** The latest value. It stays through a reload and through a failure. */
  get value(): Signal<T | undefined> {
    return this.#signal('value');
  }

  /** The last failure, until a load succeeds or the content is dropped. */
  get error(): Signal<E | undefined> {
    return this.#signal('error');
  }

  /** Whether a load is under way, with or without content. */
  get loading(): Signal<boolean> {
    return this.#signal('loading');
  }

  get canReload(): Signal<boolean> {
    return this.#signal('canReload');
  }

  /** Starts a load by hand. Resolves once the views have settled. */
  startLoading(options?: AnimationOption): Promise<void> {
    return this.#driven().#applyAndSettle(LOADING, options);
  }

  /** Ends a load by hand. With no outcome, the value stays. Resolves once the views have settled. */
  endLoading(outcome?: { value: T } | { error: E }, options?: AnimationOption): Promise<void> {
    const change = !outcome
      ? ENDED
      : 'error' in outcome
        ? failed(outcome.error)
        : succeeded(outcome.value);
    return this.#driven().#applyAndSettle(change, options);
  }

  /** Shows a custom state until the next result. */
  show(name: string): void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) assertCustomName(name, BUILT_IN_STATES);
    this.#driven().feed.apply({ custom: name });
  }

  /** Loads again, if the source can. A request that is still running is replaced. */
  reload(): void {
    const { feed, options } = this;
    attempt(feed.injector, () => {
      if (!options.onReload) return feed.reload();
      // After a cancel, nobody would be listening for the outcome of onReload.
      if (feed.stopped) feed.reconnect();
      options.onReload();
    });
  }

  /** Stops the request and returns to the state before it. */
  cancel(): void {
    untracked(() => this.feed.cancel());
  }

  /** Stops the request, drops the content and returns to idle. */
  reset(): void {
    const { feed } = this.#driven();
    untracked(() => feed.stop());
    feed.apply(null);
  }

  ngOnDestroy(): void {
    this.feed.close();
  }

  /** @internal */
  get reloadable(): boolean {
    return !!(this.options.onReload || this.feed.link?.canReload);
  }

  /** @internal */
  linkTo(sink: Sink): Link {
    return mirror(this, sink);
  }

  /** @internal */
  wake(): void {
    if (this.view) this.view.wake();
    else this.feed.poll();
  }

  /** @internal */
  settled(options?: AnimationOption): Promise<unknown> {
    return Promise.all(
      [this.view, ...(this.watchers ?? [])].map((watcher) => watcher?.settled(options)),
    );
  }

  /** @internal */
  changed(): void {
    const { facts } = this.feed;
    const { failure } = facts;
    const previous = this.now;
    this.#judgeValue();
    this.now = facts.custom ?? decide(this.hasContent, facts);
    this.#signals?.refresh();

    if (this.now !== previous) this.#announce(this.now, previous);
    const ours = failure && !failure.claimed;
    if (failure) {
      failure.claimed = true;
      this.#tell(failure, 'onError');
      if (this.hasContent) this.#tell(failure, 'onErrorWithContent');
    }
    this.#notifyWatchers();
    if (ours) this.#reportIfUnhandled(failure);
    this.#outbox?.deliver();
  }

  #signal<K extends keyof Status<T, E>>(key: K): Signal<Status<T, E>[K]> {
    const { feed } = this;
    this.#signals ??= new LazySignals(() => ({
      state: this.now,
      value: feed.facts.value as T | undefined,
      error: feed.facts.failure?.error as E | undefined,
      loading: feed.facts.loading,
      canReload: this.reloadable,
    }));
    return this.#signals.get(key);
  }

  /** Inside a view of a shared controller, calls that drive the state go to the shared one. */
  #driven(): StatefulViewController<T, E> {
    return (this.feed.link?.upstream as StatefulViewController<T, E> | undefined) ?? this;
  }

  async #applyAndSettle(change: Change, options?: AnimationOption): Promise<void> {
    this.feed.apply(change);
    await this.settled(options);
  }

  /** Runs the test once for each emitted value, so that one that throws is reported once. */
  #judgeValue(): void {
    const { facts } = this.feed;
    const { value, verdict } = facts;
    const test = this.options.hasContent ?? verdict ?? this.defaults.hasContent;
    if (value === null || value === undefined) {
      this.hasContent = false;
    } else if (typeof test !== 'function') {
      this.hasContent = test ?? isNotEmpty(value);
    } else if (facts.arrival !== this.#judged || test !== this.#judge) {
      this.#judged = facts.arrival;
      this.hasContent = this.#runTest(test, value);
    }
    this.#judge = test;
  }

  #runTest(test: (value: NonNullable<unknown>) => boolean, value: NonNullable<unknown>): boolean {
    return attempt(this.feed.injector, () => !!test(value)) ?? isNotEmpty(value);
  }

  #notifyWatchers(): void {
    this.view?.changed();
    this.watchers?.forEach(notify);
  }

  #announce(state: ViewState, previous: ViewState): void {
    // The default is for views. A shared controller would repeat what each of its views reports.
    const callback = this.options.onStateChange ?? (this.view && this.defaults.onStateChange);
    if (callback) this.#send(() => callback(state, previous));
  }

  #tell(failure: Failure, name: 'onError' | 'onErrorWithContent'): void {
    const callback = this.options[name] ?? this.defaults[name];
    if (!callback || failure.told.includes(callback)) return;
    failure.told.push(callback);
    failure.handled = true;
    this.#send(() => callback(failure.error));
  }

  #send(call: () => void): void {
    (this.#outbox ??= new Outbox(this.feed.injector, () => this.#notifyWatchers())).add(call);
  }

  #reportIfUnhandled(failure: Failure): void {
    const { injector } = this.feed;
    const report = (): unknown => failure.handled || reportError(injector, failure.error);
    if (failure.handled || this.view || this.watchers?.size) {
      report();
      return;
    }
    // A controller made in a constructor can fail before its views exist. They get one render.
    const nextRender = rootEffect(injector, () => {
      nextRender.destroy();
      queueMicrotask(report);
    });
  }
}
