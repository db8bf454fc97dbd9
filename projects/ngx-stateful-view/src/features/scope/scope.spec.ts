import { inject, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  StatefulViewScope,
  combine,
  loadEach,
  provideStatefulView,
  stateful,
  withDefaultViews,
  withRetry,
  withScope,
} from 'ngx-stateful-view';
import { Backend } from '../../../test-support/backend';
import { settle, tick, useFakeClock } from '../../../test-support/clock';
import { PLACES } from '../../../test-support/places';
import { component, configure, render } from '../../../test-support/render';

describe('a scope', () => {
  useFakeClock();
  let a: Backend, b: Backend;
  const scope = () => TestBed.inject(StatefulViewScope);
  const counts = (one = scope()) => [one.loading(), one.failed()];
  beforeEach(() => {
    [a, b] = [new Backend(), new Backend()];
    configure(provideStatefulView({ onError: () => undefined }, withDefaultViews(), withScope()));
  });

  it('counts a shared controller once, and a destroyed view not at all', async () => {
    const shown = signal(true);
    const view = render(
      `{{ scope.loading() }}/{{ scope.failed() }}|<p *statefulView="shared"></p><p *statefulView="shared"></p>
       @if (shown()) { <p *statefulView="own"></p> }`,
      () => ({
        shown,
        shared: stateful(a.request$),
        own: b.request$,
        scope: inject(StatefulViewScope),
      }),
    );
    await settle();
    expect(view.text()).toMatch(/^2\/0/);
    await a.fail('x');
    expect(view.text()).toMatch(/^1\/1/);
    shown.set(false);
    await settle();
    expect(counts()).toEqual([0, 1]);
  });

  for (const [place, { wrap }] of Object.entries(PLACES)) {
    it(`retries and reloads a source ${place} once`, async () => {
      render(
        '<p *statefulView="one"></p><p *statefulView="other"></p><p *statefulView="null"></p>',
        () => ({
          one: wrap(a.request$),
          other: b.request$,
        }),
      );
      await a.fail('x');
      await b.reply('b');
      scope().retry();
      scope().retry();
      expect([a.requests, b.requests, ...counts()]).toEqual([2, 1, 1, 0]);
      await a.reply('a');
      scope().reload();
      expect([a.requests, b.requests]).toEqual([3, 2]);
    });
  }

  it('reaches a controller once that is also a part, and a shared onReload once', async () => {
    const load = jasmine.createSpy();
    render(
      `<p *statefulView="shared"></p><p *statefulView="both"></p>
       @for (value of [1, 2]; track value) { <p *statefulView="{ value, loading: false }; onReload: load"></p> }`,
      () => {
        const shared = stateful(a.request$);
        return { shared, both: combine({ shared, other: b.request$ }), load };
      },
    );
    scope().reload();
    expect([a.requests, b.requests, load.calls.count()]).toEqual([2, 2, 1]);
  });

  it('leaves out what has scope: false, on a view, a controller or a part', async () => {
    render(
      '<p *statefulView="own; scope: false"></p><p *statefulView="write"></p><p *statefulView="whole"></p>',
      () => {
        const write = stateful(b.request$, { scope: false });
        return { own: a.request$, write, whole: combine({ write }) };
      },
    );
    expect(counts()).toEqual([0, 0]);
    await a.fail({ status: 503 });
    await b.fail({ status: 503 });
    scope().retry();
    scope().reload();
    expect([a.requests, b.requests, ...counts()]).toEqual([1, 1, 0, 0]);
  });

  it('counts in the one around it, and reaches only its own views', async () => {
    let inner!: StatefulViewScope;
    const Panel = component(
      '<p *statefulView="rows"></p>',
      () => ((inner = inject(StatefulViewScope)), { rows: b.request$ }),
      {
        selector: 'app-panel',
        providers: [provideStatefulView(withScope())],
      },
    );
    render('<p *statefulView="rows"></p><app-panel />', { rows: a.request$ }, { imports: [Panel] });
    expect([counts(), counts(inner)]).toEqual([
      [2, 0],
      [1, 0],
    ]);
    inner.reload();
    expect([a.requests, b.requests]).toEqual([1, 2]);
  });

  for (const by of ['retry()', "the view's own Retry"]) {
    it(`mends a failed region inside another with one press of ${by}`, async () => {
      const view = render(
        '<div *statefulView="outer"><p *statefulView="inner as text">{{ text }}</p></div>',
        () => ({
          outer: a.request$,
          inner: stateful(b.request$),
        }),
      );
      await a.fail('x');
      await b.fail('y');
      if (by === 'retry()') scope().retry();
      else await view.click();
      await a.reply('a');
      expect([view.text(), b.requests]).toEqual(['Loading…', 2]);
      await b.fail('y');
      await tick(10_000);
      expect(b.requests).toBe(2);
    });

    it(`mends a failed region beneath an overlay with one press of ${by}`, async () => {
      const view = render(
        '<div [statefulOverlay]="outer"><p *statefulView="inner as text">{{ text }}</p></div>',
        { outer: a.request$, inner: b.request$ },
      );
      await a.fail('x');
      await b.fail('y');
      if (by === 'retry()') scope().retry();
      else await view.click('ngx-stateful-overlay button');
      await a.reply('a');
      await b.reply('b');
      expect([view.text(), b.requests]).toEqual(['b', 2]);
    });
  }

  it('leaves a failure beneath an overlay alone that only the last owner had covered', async () => {
    const id = signal(1);
    const view = render(
      '<div [statefulOverlay]="outer" #o="statefulOverlay"><p *statefulView="inner"></p></div><button id="reload" (click)="o.controller.reload()"></button>',
      () => ({ outer: loadEach(id, () => a.request$), inner: b.request$ }),
    );
    await a.fail('x');
    id.set(2);
    await settle();
    await a.reply('a');
    await b.fail('y');
    await view.click('#reload');
    await a.fail('x');
    await view.click('#reload');
    await a.reply('a');
    expect([a.requests, b.requests]).toEqual([4, 1]);
  });

  describe('when the browser is back online', () => {
    let online: boolean;
    const setOnline = (value: boolean) => {
      online = value;
      dispatchEvent(new Event(value ? 'online' : 'offline'));
      return settle();
    };
    beforeEach(() => {
      online = false;
      spyOnProperty(navigator, 'onLine').and.callFake(() => online);
    });

    for (const [place, { wrap }] of Object.entries(PLACES)) {
      for (const retries of [false, true]) {
        it(`sends one request for a source ${place}${retries ? ', with withRetry()' : ''}`, async () => {
          if (retries) configure(provideStatefulView(withRetry()));
          render('<p *statefulView="source"></p>', () => ({ source: wrap(a.request$) }));
          await a.fail({ status: 0 });
          await setOnline(true);
          expect(a.requests).toBe(2);
          if (retries) return;
          await a.fail({ status: 0 });
          await setOnline(false);
          await setOnline(true);
          expect(a.requests).toBe(2);
        });
      }
    }

    it('repeats nothing that began online or got a response', async () => {
      online = true;
      render('<p *statefulView="rows"></p>', { rows: a.request$ });
      await setOnline(false);
      await a.fail({ status: 0 });
      render('<p *statefulView="rows"></p>', { rows: b.request$ });
      await b.fail({ status: 503 });
      await setOnline(true);
      expect([a.requests, b.requests]).toEqual([1, 1]);
    });

    it('repeats a request for which a service worker has made up a 504', async () => {
      render('<p *statefulView="rows"></p>', { rows: a.request$ });
      await a.fail({ status: 504 });
      await setOnline(true);
      expect(a.requests).toBe(2);
    });

    it('repeats nothing under reconnect: false or scope: false', async () => {
      const providers = [provideStatefulView(withScope({ reconnect: false }))];
      render('<p *statefulView="rows"></p>', { rows: a.request$ }, { providers });
      render('<p *statefulView="rows; scope: false"></p>', { rows: a.request$ });
      await a.fail({ status: 0 });
      await setOnline(true);
      expect(a.requests).toBe(2);
    });
  });

  it('names a bad option', () => {
    expect(() => withScope({ reconect: false } as never)).toThrowError(/no option "reconect"/);
    expect(() => withScope({ outage: 'down' } as never)).toThrowError(
      /"outage" must be a template or a component/,
    );
  });
});
