import { Injectable, Injector, OnDestroy, Signal, inject, untracked } from '@angular/core';
import { BUILT_IN_STATES, ErrorKind, ViewState } from '../core/config/options';
import type { Connection } from '../core/load/connection';
import { AnimationOption, Load } from '../core/load/load';
import { ENDED, LOADING, Report, failed, succeeded } from '../core/load/report';
import { mirror } from '../sources/mirror';
import { assertCustomName, describe, misuse } from '../core/support/errors';
import { LazySignals } from '../core/support/lazy-signals';

interface Status<T, E> {
  state: ViewState;
  value: T | undefined;
  error: E | undefined;
  errorKind: ErrorKind | undefined;
  loading: boolean;
  canReload: boolean;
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

  /** @internal A directive puts its own in its place. */
  load = new Load(inject(Injector));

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

  /** The kind of that failure, under `withErrorKinds()`. */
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
    return this.#drive({ ...LOADING, cause: 'asked' }, options);
  }

  /** Ends a load by hand. With no outcome, the value stays. Resolves once the views have settled. */
  endLoading(outcome?: { value: T } | { error: E }, options?: AnimationOption): Promise<void> {
    if (!outcome) return this.#drive(ENDED, options);
    return this.#drive(
      'error' in outcome ? failed(outcome.error) : succeeded(outcome.value),
      options,
    );
  }

  /** Shows a custom state until the next result. */
  show(name: string): void {
    if (typeof ngDevMode === 'undefined' || ngDevMode) assertCustomName(name, BUILT_IN_STATES);
    this.load.origin.apply({ custom: name });
  }

  /**
   * Edits the value on screen, until the source's next one. Without a value, it does nothing. A
   * request that is under way starts again, so that its older reply cannot undo the edit.
   */
  update(edit: (value: NonNullable<T>) => T): void {
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && typeof edit !== 'function') {
      throw misuse(`update() needs a function of the value, but it got ${describe(edit)}.`);
    }
    untracked(() => this.load.edit(edit as (value: unknown) => unknown));
  }

  /** Loads again, if the source can. A request that is still running is replaced. */
  reload(): void {
    this.load.reload('asked');
  }

  /** Stops the request and returns to the state before it. */
  cancel(): void {
    untracked(() => this.load.cancel());
  }

  /** Stops the request, drops the content and returns to idle. */
  reset(): void {
    const { origin } = this.load;
    untracked(() => origin.stop());
    origin.clear();
  }

  ngOnDestroy(): void {
    this.load.close();
  }

  /** @internal */
  connectTo(load: Load): Connection {
    return mirror(this.load, load);
  }

  #signal<K extends keyof Status<T, E>>(key: K): Signal<Status<T, E>[K]> {
    const { load } = this;
    if (!this.#signals) {
      const signals = (this.#signals = new LazySignals(() => ({
        state: load.state,
        value: load.value as T | undefined,
        error: load.error as E | undefined,
        errorKind: load.errorKind,
        loading: load.loading,
        canReload: load.canReload,
      })));
      load.onChange = () => signals.refresh();
    }
    return this.#signals.get(key);
  }

  /** Inside a view of a shared controller, calls that drive the state go to the shared one. */
  async #drive(report: Report, options?: AnimationOption): Promise<void> {
    const { origin } = this.load;
    origin.apply(report);
    await origin.settled(options);
  }
}
