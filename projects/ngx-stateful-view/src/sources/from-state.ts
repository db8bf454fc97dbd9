import { computed } from '@angular/core';
import type { Observable, Subscribable } from 'rxjs';
import type { Connection } from '../core/load/connection';
import type { Load } from '../core/load/load';
import { assertFunction, assertKeys, describe, misuse } from '../core/support/errors';
import { adapt } from './connection-to';
import { Follower } from './follow';
import { Request, isSubscribable } from './request';
import type { AdaptedSource, LoadState, OnlyStateFields, SourceError, SourceValue } from './source';
import { StateConnection } from './state';

type State = LoadState<unknown>;

/**
 * Makes a source of the states of a store: a signal, a function that reads signals, or an
 * Observable. `reload` starts a new load, and gives the views their Retry. Keep it in a field.
 */
export function fromState<S extends State>(
  states: ((() => S) | Observable<S> | Subscribable<S>) &
    NoInfer<(() => OnlyStateFields<S>) | Subscribable<OnlyStateFields<S>>>,
  options?: { reload?(): unknown },
): AdaptedSource<SourceValue<S>, SourceError<S>>;
export function fromState(states: unknown, options: { reload?(): unknown } = {}): unknown {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    if (typeof states !== 'function' && !isSubscribable(states)) {
      throw misuse(
        `fromState() needs a signal, a function or an Observable, but it got ${describe(states)}.`,
      );
    }
    assertKeys('fromState', options, ['reload']);
    assertFunction('reload', options.reload);
  }
  const reload = options.reload?.bind(options);
  if (isSubscribable(states))
    return adapt('fromState', (load) => connectStream(states, load, reload));

  // A function may make a new array on each call, which would look like a change on each check.
  const state = computed(states as () => State);
  return adapt('fromState', (load) => {
    const reader = new StateConnection(load);
    return new Follower(load, {
      read: () => ({ state: state() }),
      report: (now, reported) => reader.report(now.state, !reported),
      poll: () => reader.poll(),
      reload,
    });
  });
}

/** One subscription to a stream of states. */
class StateStream extends Request {
  failed = false;

  constructor(
    states: Subscribable<unknown>,
    load: Load,
    readonly reader = new StateConnection(load),
  ) {
    super(states, load);
  }

  override next(state: unknown): void {
    if (this.load) this.reader.report(state as State);
  }

  protected override fail(error: unknown): void {
    this.failed = true;
    super.fail(error);
  }
}

function connectStream(states: Subscribable<unknown>, load: Load, reload?: () => void): Connection {
  let stream = new StateStream(states, load);
  return {
    mayReadRoute: true,
    get canReload() {
      return !!reload || stream.failed;
    },
    open: () => stream.open(),
    close: () => stream.close(),
    stop: () => stream.reader.stop(),
    poll: () => stream.reader.poll(),
    reload() {
      // A stream that has failed is over, so nobody would hear the outcome.
      if (stream.failed) {
        stream = new StateStream(states, load);
        load.open(stream);
      }
      reload?.();
    },
  };
}
