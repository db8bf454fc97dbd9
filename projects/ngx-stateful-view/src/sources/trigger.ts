import { Signal, isSignal } from '@angular/core';
import type { Subscribable, Unsubscribable } from 'rxjs';
import type { Connection } from '../core/load/connection';
import type { Load } from '../core/load/load';
import { isUnsetInput } from '../core/support/effects';
import { Follower } from './follow';

/** What gives `loadEach` its parameters. */
export type Trigger = Pick<Connection, 'open' | 'close' | 'poll'>;

export interface ParameterSink {
  next(parameter: unknown): void;
  /** There is no parameter. */
  idle(): void;
  /** `again` repeats the step that has failed. */
  failed(error: unknown, again?: () => void): void;
}

export function triggerOf(trigger: unknown, load: Load, sink: ParameterSink): Trigger {
  return isSignal(trigger)
    ? followSignal(trigger, load, sink)
    : subscribeTo(trigger as Subscribable<unknown>, sink);
}

function followSignal(trigger: Signal<unknown>, load: Load, sink: ParameterSink): Trigger {
  return new Follower(load, {
    read() {
      try {
        return { outcome: trigger(), threw: false };
      } catch (error) {
        if (isUnsetInput(error)) throw error;
        return { outcome: error, threw: true };
      }
    },
    report({ outcome, threw }) {
      if (threw) sink.failed(outcome);
      else if (outcome === undefined) sink.idle();
      else sink.next(outcome);
    },
  });
}

function subscribeTo(trigger: Subscribable<unknown>, sink: ParameterSink): Trigger {
  let subscription: Unsubscribable | undefined;
  let closed = false;

  const open = (): void => {
    let silent = true;
    subscription = trigger.subscribe({
      next(parameter) {
        silent = false;
        if (!closed) sink.next(parameter);
      },
      error(error) {
        silent = false;
        if (!closed) sink.failed(error, open);
      },
    });
    // A callback of a synchronous outcome may have closed this source already.
    if (closed) subscription.unsubscribe();
    else if (silent) sink.idle();
  };

  const close = (): void => {
    closed = true;
    subscription?.unsubscribe();
  };
  return { open, close };
}
