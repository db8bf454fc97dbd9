import { Injectable, Injector, OnDestroy, Signal, inject, untracked } from '@angular/core';
import { BUILT_IN_STATES, ErrorKind, ViewState } from '../core/config/options';
import type { Connection } from '../core/load/connection';
import type { AnimationOption } from '../core/load/listener';
import { Edit, Load } from '../core/load/load';
import { OwnerClock } from '../core/load/owner-clock';
import { mirror } from '../sources/mirror';
import { assertCustomName, assertEdit, cannotReloadError } from '../core/support/errors';
import { LazySignals } from '../core/support/lazy-signals';
import { reportError } from '../core/support/user-code';

interface Readings<T, E> {
  state: ViewState;
  value: T | undefined;
  error: E | undefined;
  errorKind: ErrorKind | undefined;
  loading: boolean;
  canReload: boolean;
}

/** As a method, so that a controller of `T` stays assignable to one of `unknown`. */
interface Editor<T> {
  update(edit: (value: NonNullable<T>) => T): void;
}

/**
 * Reads and drives a load. It knows nothing of the DOM.
 *
 * Inside a `*statefulView`, injecting it gives that view's controller. To drive a view by hand,
 * list it in a component's `providers` and bind it as the source. `stateful()` makes one that is
 * connected to a source.
 */
@Injectable()
export class StatefulViewController<T, E = unknown> implements OnDestroy {
  /** Not public API. It makes this an `AdaptedSource`, and holds no value at run time. */
  declare readonly ɵtypes: { value: T; error: E };

  #load = new Load(inject(Injector));
  readonly #clock = inject(OwnerClock);
  #signals?: LazySignals<Readings<T, E>>;

  /** @internal */
  get load(): Load {
    return this.#load;
  }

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

  /** The kind of that failure. */
  get errorKind(): Signal<ErrorKind | undefined> {
    return this.#signal('errorKind');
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
    const { origin } = this.load;
    origin.note({ type: 'requested', cause: 'asked' });
    origin.send({ type: 'started' });
    return this.#settled(options);
  }

  /** Ends a load by hand. With no outcome, the value stays. Resolves once the views have settled. */
  endLoading(outcome?: { value: T } | { error: E }, options?: AnimationOption): Promise<void> {
    const { origin } = this.load;
    if (!outcome) origin.send({ type: 'ended' });
    else if ('error' in outcome) origin.fail(outcome.error);
    else origin.send({ type: 'succeeded', value: outcome.value });
    return this.#settled(options);
  }

  /** Shows a custom state until the next result. */
  show(name: string): void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) assertCustomName(name, BUILT_IN_STATES);
    this.load.origin.send({ type: 'custom', name, endsLoad: false });
  }

  /**
   * Edits the value on screen, if there is one, until the source's next. A request that is under
   * way starts again, so that its older reply cannot undo the edit. In an action's `onSuccess`, it
   * reloads instead if the owner has changed since the run began.
   */
  update(edit: (value: NonNullable<T>) => T): void {
    this.updater()(edit);
  }

  /**
   * Returns a function that acts as `update()` while the owner of this moment is the current one,
   * and does nothing afterwards. Get it before a write, and call it when that is confirmed.
   */
  updater(): Editor<T>['update'] {
    const { load } = this;
    untracked(() => load.catchUp());
    const { origin } = load;
    const ownerHere = load.facts.ownerVersion;
    const ownerThere = origin.facts.ownerVersion;
    return (edit) =>
      untracked(() => {
        if (typeof ngDevMode === 'undefined' || ngDevMode) assertEdit(edit);
        // A shared controller outlives the view through which it was reached.
        const target = load.origin === origin ? load : origin;
        target.catchUp();
        if (load.facts.ownerVersion !== ownerHere || origin.facts.ownerVersion !== ownerThere)
          return;
        const mayBeAnothers =
          this.#clock.isTooNew(origin.facts.ownerVersion) && target.facts.state !== 'idle';
        if (mayBeAnothers && target.canReload) return target.reload('asked');
        target.edit(edit as Edit);
        if (target.running) target.restartAfterEdit();
      });
  }

  /** Loads again, and replaces a request that is still running. If it cannot, that is an error. */
  reload(): void {
    const { load } = this;
    if (load.missesReload) reportError(load.injector, cannotReloadError());
    load.reload('asked');
  }

  /** Stops the request and returns to the state before it. */
  cancel(): void {
    untracked(() => this.load.cancel());
  }

  /** Stops the request, drops the content and returns to idle. */
  reset(): void {
    untracked(() => this.load.reset());
  }

  ngOnDestroy(): void {
    this.load.close();
  }

  /** @internal Makes it the controller of a view, before anything has read it. */
  adopt(load: Load): void {
    this.#load = load;
  }

  /** @internal */
  connectTo(load: Load): Connection {
    return mirror(this.load, load);
  }

  #signal<K extends keyof Readings<T, E>>(key: K): Signal<Readings<T, E>[K]> {
    const { load } = this;
    if (!this.#signals) {
      const signals = new LazySignals(() => ({
        state: load.shown.state,
        value: load.shown.value as T | undefined,
        error: load.shown.failure?.error as E | undefined,
        errorKind: load.shown.errorKind,
        loading: load.shown.loading,
        canReload: load.canReload,
      }));
      this.#signals = signals;
      load.listen({ changed: () => signals.refresh() });
    }
    return this.#signals.get(key);
  }

  async #settled(options?: AnimationOption): Promise<void> {
    await this.load.origin.settled(options);
  }
}
