// Errors, their classes and their reports, in a minified build without development checks.
import { Component, computed, resource, signal } from '@angular/core';
import {
  StatefulView,
  combine,
  loadEach,
  provideStatefulView,
  stateful,
  withDefaultViews,
} from 'ngx-stateful-view';
import { Subject, of, throwError } from 'rxjs';
import { log, start } from '../runner/kit';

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

@Component({ selector: 'app-root', template: '' })
class Classes {
  readonly loads = Object.entries(THROWN).map(([name, error]) => {
    const failed = resource({ loader: () => Promise.reject(error) });
    const readers = [
      failed,
      combine({ failed }),
      loadEach(of(1), () => failed),
      computed(() => failed.value()),
      computed(() => {
        throw error;
      }),
    ];
    return {
      name,
      error,
      controllers: readers.map((source) => stateful(source, { onError: () => undefined })),
    };
  });
  readonly steps = {
    look: () => {
      for (const { name, error, controllers } of this.loads) {
        log(
          name,
          controllers.every((one) => one.error() === error) ? 'arrives as itself' : 'is lost',
        );
      }
    },
  };
}

@Component({
  selector: 'app-root',
  imports: [StatefulView],
  template: '<p *statefulView="source()"></p><p *statefulView="other; onStateChange: note"></p>',
})
class Reports {
  static providers = [provideStatefulView(withDefaultViews())];
  readonly source = signal<(() => Promise<unknown>) | ReturnType<typeof throwError> | null>(null);
  readonly other = new Subject<string>();
  readonly note = (state: string): void => log('onStateChange', state);
  readonly fail = (error: unknown): void => this.source.set(throwError(() => error));
  readonly steps = {
    'a bug': () => this.fail(new TypeError('a bug')),
    'a status': () => this.fail({ statusCode: 403 }),
    'a lost connection': () => this.source.set(() => fetch('/drop')),
    'a message that is no text': () => this.fail({ message: Object.create(null) }),
    'another view': () => this.other.next('a'),
    'no source': () => this.source.set([] as never),
  };
}

void start({ Classes, Reports });
