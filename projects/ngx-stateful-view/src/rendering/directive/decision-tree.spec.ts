import { signal } from '@angular/core';
import { Result } from 'ngx-stateful-view';
import { EMPTY, Subject, of } from 'rxjs';
import { settle } from '../../../test-support/clock';
import { render, renderView, takeErrors, takeMessages } from '../../../test-support/render';

const { idle, loading, success, error, custom } = Result;
const print = (value) =>
  value instanceof Map || value instanceof Set
    ? `a ${value.constructor.name} of ${value.size}`
    : `${typeof value} ${JSON.stringify(value)}`;

describe('the decision tree', () => {
  // The two rows that `steady` changes have a spec of their own.
  const rows: [string, unknown[], string][] = [
    ['content', [success('a')], 'a'],
    ['content while loading', [success('a'), loading()], 'a refreshing'],
    ['content after a failure', [success('a'), error('x')], 'a x'],
    ['content while retrying', [success('a'), error('x'), loading()], 'a refreshing x'],
    ['content without the error after a success', [success('a'), error('x'), success('b')], 'b'],
    ['loading before the first result', [], 'loading'],
    ['loading while retrying', [error('x'), loading()], 'loading'],
    ['loading after an empty result', [success([]), loading()], 'loading'],
    ['error', [error('x')], 'error x'],
    ['error after an empty result', [success([]), error('x')], 'error x'],
    ['error for a falsy error', [error(0)], 'error 0'],
    ['error for an undefined error', [error(undefined)], 'error'],
    ['empty', [success([])], 'empty'],
    ['empty after content', [success('a'), success(null)], 'empty'],
    ['empty after a failure', [error('x'), success([])], 'empty'],
    ['idle', [idle()], 'idle'],
    ['idle after a failure', [error('x'), idle()], 'idle'],
    ['loading, as idle dropped the content', [success('a'), idle(), loading()], 'loading'],
  ];
  for (const [name, results, shown] of rows) {
    it(`shows ${name}`, async () => {
      const source = new Subject();
      const view = renderView(
        { source, ignore: () => undefined },
        'steady: false; onError: ignore',
      );
      for (const result of results) {
        source.next(result);
        await settle();
      }
      expect(view.text()).toBe(shown);
    });
  }

  for (const value of [null, undefined, '', [], new Map(), new Set()]) {
    it(`takes ${print(value)} as empty`, () => {
      expect(renderView({ source: of(value) }).text()).toBe('empty');
    });
  }

  for (const value of [0, false, NaN, {}, ' ', [null], new Map([[1, 1]]), new Set([1])]) {
    it(`takes ${print(value)} as content`, () => {
      expect(renderView({ source: of(value) }).query('p')).not.toBeNull();
    });
  }

  it('is empty when a stream completes without a value', () => {
    expect(renderView({ source: EMPTY }).text()).toBe('empty');
  });

  it('stays on the error when a stream completes after an error Result', () => {
    expect(renderView({ source: of(error('x')) }).text()).toBe('error x');
  });

  for (const source of [null, undefined]) {
    it(`is idle for ${source}`, () => expect(renderView({ source }).text()).toBe('idle'));
  }

  describe('without placeholders', () => {
    const list = `<ul *statefulView="source as rows">
      @for (row of rows; track row) { {{ row }} } @empty { no rows }</ul>`;

    it('gives an empty value to the content template', () => {
      expect(render(list, { source: of([]) }).text()).toBe('no rows');
    });

    it('renders nothing for null, loading and idle', () => {
      const view = render(
        '<p *statefulView="a"></p><p *statefulView="b"></p><p *statefulView="null"></p>',
        { a: of(null), b: new Subject() },
      );
      expect(view.element.children.length).toBe(0);
    });
  });

  describe('with hasContent', () => {
    it('replaces the default test, and never sees null or undefined', async () => {
      const source = new Subject();
      const test = jasmine.createSpy().and.callFake((value) => value === '');
      const view = renderView({ source, test }, 'hasContent: test');
      for (const value of [null, undefined, 'a']) source.next(value);
      await settle();
      expect(view.text()).toBe('empty');
      source.next('');
      await settle();
      expect(view.query('p')).not.toBeNull();
      expect(test.calls.allArgs()).toEqual([['a'], ['']]);
    });

    it('judges a value again when it is emitted again', async () => {
      const source = new Subject();
      const page = { total: 0 };
      const view = renderView({ source, test: ({ total }) => total > 0 }, 'hasContent: test');
      source.next(page);
      page.total = 1;
      source.next(page);
      await settle();
      expect(view.query('p')).not.toBeNull();
    });

    it('judges the value again when the test changes', async () => {
      const test = signal<() => boolean>(() => true);
      const view = renderView({ source: of('a'), test }, 'hasContent: test()');
      test.set(() => false);
      await settle();
      expect(view.text()).toBe('empty');
    });

    it('reports a throwing test once and falls back to the default', async () => {
      const source = new Subject();
      const test = () => {
        throw 'broken';
      };
      const view = renderView({ source, test }, 'hasContent: test');
      source.next('a');
      source.next(loading());
      await settle();
      expect(view.text()).toBe('a refreshing');
      expect(takeErrors()).toEqual(['broken']);
    });
  });

  describe('with custom states', () => {
    it('shows the named view over content until the next result', async () => {
      const source = new Subject();
      const view = renderView({ source }, 'views: { offline: idle }');
      source.next('a');
      source.next(custom('offline'));
      await settle();
      expect(view.text()).toBe('idle');
      source.next(loading());
      await settle();
      expect(view.text()).toBe('a refreshing');
    });

    it('lists the known views for an unknown name, once, and keeps the content', async () => {
      const source = new Subject();
      const view = renderView({ source }, 'views: { offline: idle }');
      source.next('a');
      for (let i = 0; i < 2; i++) {
        source.next(custom('ofline'));
        await settle();
      }
      expect(view.text()).toBe('a');
      expect(takeMessages()).toEqual([
        'statefulView: no view is registered for "ofline". Known views: idle, loading, content, empty, error, offline.',
      ]);
    });

    it('does not find a view on Object.prototype', () => {
      renderView({ source: of(custom('constructor')) }, 'views: {}');
      expect(takeMessages()).toEqual([jasmine.stringContaining('"constructor"')]);
    });
  });
});
