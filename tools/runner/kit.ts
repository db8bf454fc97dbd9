// What a page that a script steps through is written with.
import { EnvironmentProviders, ErrorHandler, Provider, Type } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { Observable, Subscriber } from 'rxjs';

/** A step that returns a promise ends when that does. */
export type Steps = Record<string, () => unknown>;

/** A root component. The page is looked at after each of its steps. */
export type Program = Type<{ readonly steps: Steps }> & {
  readonly providers?: (Provider | EnvironmentProviders)[];
};

const lines: string[] = [];

/** Notes a request, a callback or a reported error. */
export function log(...words: unknown[]): void {
  lines.push(
    words.map((word) => (typeof word === 'string' ? word : JSON.stringify(word))).join(' '),
  );
}

/** A server whose replies the steps give by hand. */
export class Api<T = string> {
  readonly #open = new Set<Subscriber<T>>();

  get(name = ''): Observable<T> {
    return new Observable((subscriber) => {
      log('request', name);
      this.#open.add(subscriber);
      return () => this.#open.delete(subscriber);
    });
  }

  reply(value: T): void {
    for (const request of [...this.#open]) {
      request.next(value);
      request.complete();
    }
  }

  fail(error: unknown): void {
    for (const request of [...this.#open]) request.error(error);
  }
}

export function find(selector: string): HTMLElement {
  const element = document.querySelector<HTMLElement>(selector);
  if (!element) throw new Error(`The page has no ${selector}.`);
  return element;
}

/** Starts the program that the address names, and gives the runner `window.program`. */
export async function start(programs: Record<string, Program>): Promise<void> {
  const program = programs[location.hash.slice(1)];
  if (!program) return;
  const handleError = (error: unknown): void =>
    log('ErrorHandler', String((error as Error)?.message ?? error));
  const { components } = await bootstrapApplication(program, {
    providers: [
      { provide: ErrorHandler, useValue: { handleError } },
      program.providers ?? [],
    ].flat(),
  });
  Object.assign(window, {
    program: { steps: components[0].instance.steps, takeLog: () => lines.splice(0) },
  });
}
