import { ErrorHandler, Injector, untracked } from '@angular/core';

export function reportError(injector: Injector, error: unknown): void {
  injector.get(ErrorHandler).handleError(error);
}

/** Runs the application's code so that neither its exceptions nor its signal reads reach us. */
export function attempt<T>(injector: Injector, code: () => T): T | undefined {
  try {
    return untracked(code);
  } catch (error) {
    reportError(injector, error);
    return undefined;
  }
}

let checking = false;

/**
 * Runs work that is part of change detection. Callbacks that it triggers wait until that is over:
 * one that sets a field shown higher up the page would otherwise cause NG0100.
 */
export function duringCheck<T>(work: (this: T) => void, owner: T): void {
  const outer = checking;
  checking = true;
  try {
    work.call(owner);
  } finally {
    checking = outer;
  }
}

/** Delivers the application's callbacks in order, one at a time, outside change detection. */
export class Outbox {
  readonly #calls: (() => void)[] = [];
  readonly #injector: Injector;
  readonly #afterLateDelivery: () => void;
  #delivering = false;

  constructor(injector: Injector, afterLateDelivery: () => void) {
    this.#injector = injector;
    this.#afterLateDelivery = afterLateDelivery;
  }

  add(call: () => void): void {
    this.#calls.push(call);
  }

  deliver(): void {
    if (this.#delivering || !this.#calls.length) return;
    if (checking) {
      queueMicrotask(() => {
        this.deliver();
        this.#afterLateDelivery();
      });
      return;
    }
    this.#delivering = true;
    for (let call; (call = this.#calls.shift());) attempt(this.#injector, call);
    this.#delivering = false;
  }
}
