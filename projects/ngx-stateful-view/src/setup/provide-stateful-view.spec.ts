import { TestBed } from '@angular/core/testing';
import { provideRouter } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import {
  Result,
  STATEFUL_VIEW_DEFAULTS,
  provideStatefulView,
  withDefaultViews,
} from 'ngx-stateful-view';
import { NEVER, Subject, of, throwError } from 'rxjs';
import { settle, tick, useFakeClock } from '../../test-support/clock';
import { component, configure, render, takeErrors } from '../../test-support/render';

const named = (text: string) => component(`${text};`, () => ({}));

describe('provideStatefulView', () => {
  it('lets the nearest of application, route, component and use win for each view', async () => {
    const root = named('root');
    const page = component(
      `<p *statefulView="sources[0]; loading: own"></p><p *statefulView="sources[1]"></p>
       <p *statefulView="sources[2]"></p><p *statefulView="null"></p>`,
      () => ({ own: named('use'), sources: [NEVER, throwError(() => 1), of([])] }),
      { providers: [provideStatefulView({ empty: named('component') })] },
    );
    configure(
      provideStatefulView({ loading: root, error: root, empty: root, idle: root }),
      provideRouter([
        { path: '', component: page, providers: [provideStatefulView({ error: named('route') })] },
      ]),
    );
    const router = await RouterTestingHarness.create('/');
    expect(router.routeNativeElement!.textContent).toBe('use;route;component;root;');
  });

  describe('field by field', () => {
    useFakeClock();
    beforeEach(() => {
      configure(provideStatefulView({ loading: { view: named('root'), after: 100 } }));
    });
    const loadingView = (loading, providers: never[] = []) =>
      render(
        '<p *statefulView="source; loading: loading"></p>',
        { source: NEVER, loading },
        { providers },
      );

    it('keeps the inherited view under a new time', () => {
      expect(loadingView({ after: 0 }).text()).toBe('root;');
    });

    it('keeps the inherited time under a new view', async () => {
      const view = loadingView(undefined, provideStatefulView({ loading: named('near') }) as never);
      expect(view.text()).toBe('');
      await tick(100);
      expect(view.text()).toBe('near;');
    });

    it('switches an inherited view off with null', async () => {
      const view = loadingView(null);
      await tick(100);
      expect(view.text()).toBe('');
    });
  });

  it('merges custom views, and two calls in one injector', () => {
    configure(
      provideStatefulView({ views: { a: named('a'), b: named('b') } }),
      provideStatefulView({ views: { b: named('B') } }),
    );
    const view = render('<p *statefulView="a"></p><p *statefulView="b"></p>', {
      a: of(Result.custom('a')),
      b: of(Result.custom('b')),
    });
    expect(view.text()).toBe('a;B;');
  });

  it('gives its test and callbacks to every view that has none of its own', async () => {
    const [onError, onStateChange, own] = [0, 1, 2].map(() => jasmine.createSpy());
    configure(
      provideStatefulView({
        onError,
        onStateChange,
        hasContent: () => false,
        empty: named('none'),
      }),
    );
    const [a, b] = [new Subject(), new Subject()];
    const view = render('<p *statefulView="a"></p><p *statefulView="b; onError: own"></p>', {
      a,
      b,
      own,
    });
    a.next('rows');
    await settle();
    expect(view.text()).toBe('none;');
    expect(onStateChange).toHaveBeenCalledWith('empty', 'loading');
    a.error(1);
    b.error(2);
    expect([onError.calls.allArgs(), own.calls.allArgs(), takeErrors()]).toEqual([
      [[1]],
      [[2]],
      [],
    ]);
  });

  it('fills a token that can also be provided directly', () => {
    configure({ provide: STATEFUL_VIEW_DEFAULTS, useValue: { idle: named('direct') } });
    expect(render('<p *statefulView="null"></p>', {}).text()).toBe('direct;');
  });

  it('makes the settings readable from the token', () => {
    configure(provideStatefulView({ serverTimeout: 9 }));
    expect(TestBed.inject(STATEFUL_VIEW_DEFAULTS).serverTimeout).toBe(9);
  });

  it('names what is wrong with its arguments', () => {
    const provide =
      (...args) =>
      () =>
        provideStatefulView(...args);
    expect(provide({ loading: { after: -5 } })).toThrowError(/"loading.after" .* the number -5/);
    expect(provide({ serverTimeout: '5s' })).toThrowError(/"serverTimeout" .* "5s"/);
    expect(provide({ key: 1 })).toThrowError(/no option "key"/);
    expect(provide({ error: Date })).toThrowError(/"error" must be a template or a component/);
    expect(provide({ empty: { insets: { top: '1em' } } })).toThrowError(/"empty.insets.top"/);
    expect(provide({ views: { content: null } })).toThrowError(/built-in state/);
    expect(provide({}, withDefaultViews)).toThrowError(/Call the function/);
  });
});
