import { Injector, NgZone } from '@angular/core';

type Join = (elapsed: () => void) => () => void;

/** The timers that were started just now, by their length. */
const joinable = new Map<number, Join>();

/**
 * Starts a timer that does not keep a zone.js application unstable, and returns its cancel.
 *
 * Equal timers that start together are one timer. Otherwise the browser would render between them,
 * and a long list would be checked once for every few of its rows.
 */
export function startTimer(injector: Injector, ms: number, elapsed: () => void): () => void {
  const join = joinable.get(ms) ?? injector.get(NgZone).runOutsideAngular(() => startShared(ms));
  return join(elapsed);
}

/** Queues a microtask that causes no change detection in a zone.js application. */
export function queueOutsideZone(injector: Injector, task: () => void): void {
  injector.get(NgZone).runOutsideAngular(() => queueMicrotask(task));
}

function startShared(ms: number): Join {
  const waiting = new Set<() => void>();
  const close = (): unknown => joinable.delete(ms);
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
  joinable.set(ms, join);
  return join;
}
