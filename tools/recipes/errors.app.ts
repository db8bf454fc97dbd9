// Errors, their classes and their reports, in a minified build without development checks.
import { Component, computed, resource } from '@angular/core';
import { StatefulView, combine, loadEach, stateful } from 'ngx-stateful-view';
import { of, throwError } from 'rxjs';
import { providers } from './setup';
import { start } from './start';

class Wrapping extends Error {
  constructor(cause: unknown) {
    super(String(cause), { cause });
  }
}

class Repeating extends Error {
  constructor(cause: Error) {
    super(cause.message, { cause });
  }
}

class Quoting extends Error {
  constructor(message: string) {
    super(message, { cause: message });
  }
}

class Named extends Wrapping {
  override name = 'Named';
}

class WithField extends Error {
  constructor(readonly code: number) {
    super(String(code), { cause: code });
  }
}

class WithMethod extends Error {
  constructor(cause: unknown) {
    super(String(cause), { cause });
  }

  explain(): string {
    return this.message;
  }
}

const THROWN = {
  'a string': 'corked',
  'an object': { status: 403 },
  'an Error with a cause': new Error('x', { cause: 'x' }),
  "a class like Angular's own": new Wrapping('x'),
  'a class whose cause is its message': new Quoting('x'),
  'a class around an Error': new Wrapping(new Error('x')),
  'a class that repeats its cause': new Repeating(new Error('x')),
  'a class with a name': new Named('x'),
  'a class with a field': new WithField(7),
  'a class with a method': new WithMethod('x'),
};

function readersOf(error: unknown): (() => boolean)[] {
  const failed = resource({ loader: () => Promise.reject(error) });
  const sources = [
    failed,
    combine({ failed }),
    loadEach(of(1), () => failed),
    computed(() => failed.value()),
    computed(() => {
      throw error;
    }),
  ];
  return sources
    .map((source) => stateful(source, { onError: () => undefined }))
    .map((controller) => () => controller.error() === error);
}

@Component({ template: '@for (line of lines; track line) { <p>{{ line() }}</p> }' })
class Classes {
  readonly lines = Object.entries(THROWN).map(([name, error]) => {
    const readers = readersOf(error);
    return () => `${name} ${readers.every((hasIt) => hasIt()) ? 'arrives as itself' : 'is lost'}`;
  });
}

const SOURCES = {
  bug: throwError(() => new TypeError('a bug')),
  status: throwError(() => ({ statusCode: 403 })),
  'lost-connection': () => fetch('/drop'),
  'message-without-text': throwError(() => ({ message: Object.create(null) })),
  'no-source': [],
};

@Component({ imports: [StatefulView], template: '<p *statefulView="source"></p>' })
class Report {
  readonly source = SOURCES[location.hash.slice(2) as never];
}

start(
  [
    { path: '', component: Classes },
    { path: ':source', component: Report },
  ],
  providers,
);
