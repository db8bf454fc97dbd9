import { ErrorHandler, InjectionToken, inject } from '@angular/core';
import { Result, provideStatefulView, stateful, withDefaultViews } from 'ngx-stateful-view';
import { Subject, of } from 'rxjs';
import { itFrom } from '../../../test-support/angular';
import { settle, until, useFakeClock } from '../../../test-support/clock';
import {
  component,
  configure,
  render,
  takeErrors,
  takeWarnings,
} from '../../../test-support/render';

describe('a failure that a view shows', () => {
  let source: Subject<unknown>;
  beforeEach(() => {
    source = new Subject();
    configure(provideStatefulView(withDefaultViews()));
  });

  const angularError = () => {
    try {
      return inject(ErrorHandler);
    } catch (error) {
      return error;
    }
  };
  const mistakes = {
    TypeError: () => new TypeError(),
    ReferenceError: () => new ReferenceError(),
    SyntaxError: () => new SyntaxError(),
    "Angular's runtime error": angularError,
  };
  for (const [name, make] of Object.entries(mistakes)) {
    it(`also reaches ErrorHandler if it is a ${name}, once for all views`, async () => {
      const [error, view] = [
        make(),
        render('<p *statefulView="load"></p><p *statefulView="load"></p>', () => ({
          load: stateful(source),
        })),
      ];
      source.error(error);
      await settle();
      expect(view.text()).toContain('Something went wrong.');
      expect([takeErrors(), takeWarnings()]).toEqual([[error], []]);
    });
  }

  it('is no bug if it is the TypeError of a fetch that has lost its connection', async () => {
    const view = render('<p *statefulView="lost"></p>', { lost: () => fetch('/status/0') });
    await until(() => view.query('[data-stateful-view=error]'));
    expect([takeErrors(), takeWarnings().length]).toEqual([[], 1]);
  });

  const hostile = {
    'has a message that is no text': () => ({ message: Object.create(null) }),
    'throws when it is read': () => ({
      get name() {
        throw new Error('unreadable');
      },
    }),
  };
  for (const [what, make] of Object.entries(hostile)) {
    it(`leaves the callbacks of all views working if it ${what}`, async () => {
      const [other, changed] = [new Subject(), jasmine.createSpy()];
      const view = render(
        '<p *statefulView="source"></p><p *statefulView="other; onStateChange: changed"></p>',
        { source, other, changed },
      );
      source.error(make());
      await settle();
      other.next('a');
      expect([view.text().includes('went wrong'), changed.calls.mostRecent().args[0]]).toEqual([
        true,
        'content',
      ]);
      takeErrors();
    });
  }

  it('counts as unseen inside an SVG, where no component is drawn', async () => {
    render('<svg><g *statefulView="source"></g></svg>', { source });
    source.error('x');
    expect(takeErrors()).toEqual(['x']);
  });

  it('is logged once if it is anything else', async () => {
    render('<p *statefulView="source"></p>', { source });
    source.next(Result.error({ status: 500 }));
    source.next(Result.loading());
    await settle();
    expect(takeWarnings()).toEqual([jasmine.stringContaining('a load failed')]);
  });

  it('goes nowhere else once onError has it', () => {
    const onError = jasmine.createSpy();
    render('<p *statefulView="source; onError: onError"></p>', { source, onError });
    source.error(new TypeError());
    expect([onError.calls.count(), takeErrors(), takeWarnings()]).toEqual([1, [], []]);
  });
});

describe('a failure in a view with no placeholder and no providers', () => {
  it('is reported with what is missing, and with the error as its cause', () => {
    render('<p *statefulView="source"></p>', { source: of(Result.error({ status: 500 })) });
    const [{ message, cause }] = takeErrors() as Error[];
    expect([message, cause]).toEqual([
      jasmine.stringContaining('provideStatefulView('),
      { status: 500 },
    ]);
  });
});

describe('an exception while the content is created', () => {
  const Needy = component('', () => ({ missing: inject(new InjectionToken('missing')) }), {
    selector: 'app-needy',
  });

  it('leaves change detection, as under @if', () => {
    const create = (template: string) => () =>
      render(template, { of1: of(1) }, { imports: [Needy] });
    expect(create('@if (true) { <app-needy /> }')).toThrowError(/NG0201/);
    takeErrors();
    expect(create('<app-needy *statefulView="of1" />')).toThrowError(/NG0201/);
    takeErrors();
  });

  itFrom(22)('reaches @boundary', async () => {
    const view = render(
      '@boundary { <app-needy *statefulView="of1" /> } @error { caught }',
      { of1: of(1) },
      { imports: [Needy] },
    );
    await settle();
    takeErrors();
    expect(view.text()).toBe('caught');
  });

  itFrom(22)('is all that reaches @boundary: a failed load shows its error view', async () => {
    const view = render(
      `@boundary { <p *statefulView="source; error: 'failed'"></p> } @error { caught }`,
      { source: () => Promise.reject('down') },
    );
    await settle();
    expect(view.text()).toBe('failed');
  });
});

describe('an ErrorHandler that rethrows', () => {
  useFakeClock();

  it('has its error thrown in a task of its own, and the callbacks go on', () => {
    const handleError = (error) => {
      throw error;
    };
    configure({ provide: ErrorHandler, useValue: { handleError } });
    const [source, states] = [new Subject(), [] as string[]];
    const changed = (state) => {
      if (states.push(state) === 2) throw new Error('broken');
    };
    render('<p *statefulView="source; onStateChange: changed"></p>', { source, changed });
    for (const value of ['a', '', 'b']) source.next(value);
    expect(states).toEqual(['loading', 'content', 'empty', 'content']);
    expect(() => jasmine.clock().tick(0)).toThrowError('broken');
  });
});
