import { Injectable, NgZone, inject } from '@angular/core';

type Task = () => void;
type Join = (elapsed: Task) => Task;

/** Gathers items for `handle`, until the `flush` that the first has handed to `plan` is called. */
function batched<T>(plan: (flush: Task) => void, handle: (item: T) => void): (item: T) => void {
  const items: T[] = [];
  const flush = (): void => items.splice(0).forEach(handle);
  return (item) => {
    items.push(item);
    if (items.length === 1) plan(flush);
  };
}

/**
 * Decides when the library's work runs, and does it once for all views that change together. Each
 * application has its own, so the requests of a server share nothing.
 */
@Injectable({ providedIn: 'root' })
export class Scheduler {
  /** A view is being checked. */
  checking = false;

  readonly #zone = inject(NgZone);
  /** The timers that were started just now, by their length. */
  readonly #joinable = new Map<number, Join>();
  readonly #callbacks: Task[] = [];
  /** How many changes are being passed on, one inside another. */
  #depth = 0;

  /** Runs a task in a microtask that causes no change detection in a zone.js application. */
  readonly soon = batched<Task>(
    (flush) => this.#zone.runOutsideAngular(() => queueMicrotask(flush)),
    (task) => task(),
  );
  /** Marks a view again, in a microtask that zone.js waits for before it detects changes. */
  readonly markLater = batched<{ mark(): void }>(
    (flush) => queueMicrotask(flush),
    (view) => view.mark(),
  );

  /**
   * Runs work that is part of change detection. Callbacks that it causes wait until that is over:
   * one that sets a field shown higher up the page would otherwise cause NG0100.
   */
  duringCheck<T>(work: (this: T) => void, self?: T): void {
    const outer = this.checking;
    this.checking = true;
    try {
      work.call(self as T);
    } finally {
      this.checking = outer;
    }
  }

  /** Holds callbacks back until the matching `release()`, so that they see a finished change. */
  hold(): void {
    this.#depth++;
  }

  release(): void {
    this.#depth--;
    if (this.#depth || !this.#callbacks.length) return;
    if (this.checking) queueMicrotask(() => this.#deliver());
    else this.#deliver();
  }

  /** Queues a callback, between `hold()` and `release()`. They run in order, one at a time. */
  call(callback: Task): void {
    this.#callbacks.push(callback);
  }

  /**
   * Starts a timer that does not keep a zone.js application unstable, and returns its cancel.
   *
   * Equal timers that start together are one timer. Otherwise the browser would render between
   * them, and a long list would be checked once for every few of its rows.
   */
  wait(ms: number, elapsed: Task): Task {
    const join = this.#joinable.get(ms) ?? this.#zone.runOutsideAngular(() => this.#start(ms));
    return join(elapsed);
  }

  #deliver(): void {
    this.#depth++;
    try {
      while (this.#callbacks.length) this.#callbacks.shift()?.();
    } finally {
      this.#depth--;
    }
  }

  #start(ms: number): Join {
    const waiting = new Set<Task>();
    const close = (): unknown => this.#joinable.delete(ms);
    queueMicrotask(close);
    // A test's fake clock can move on before any microtask runs.
    const closing = setTimeout(close);
    const timer = setTimeout(() => waiting.forEach((elapsed) => elapsed()), ms);

    const join: Join = (elapsed) => {
      waiting.add(elapsed);
      return () => {
        waiting.delete(elapsed);
        if (waiting.size) return;
        close();
        clearTimeout(closing);
        clearTimeout(timer);
      };
    };
    this.#joinable.set(ms, join);
    return join;
  }
}
