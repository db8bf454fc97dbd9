import { HttpErrorResponse, HttpHeaders } from '@angular/common/http';
import { resource } from '@angular/core';
import {
  QueryClient,
  injectQuery,
  provideTanStackQuery,
} from '@tanstack/angular-query-experimental';
import {
  combine,
  fromQuery,
  loadEach,
  provideStatefulView,
  stateful,
  withRetry,
} from 'ngx-stateful-view';
import { withAccessibility } from 'ngx-stateful-view/a11y';
import { Subject, defer, of, throwError } from 'rxjs';
import { trackAnnouncements } from '../../../test-support/announcements';
import { Backend } from '../../../test-support/backend';
import { settle, tick, trackTimers, useFakeClock } from '../../../test-support/clock';
import { configure, render, renderView } from '../../../test-support/render';

describe('withRetry', () => {
  useFakeClock();
  const BUSY = { status: 503, name: 'Busy', message: '503' };
  let backend: Backend;
  let random: jasmine.Spy;
  beforeEach(() => {
    backend = new Backend();
    random = spyOn(Math, 'random').and.returnValue(0.5);
    configure(
      provideTanStackQuery(new QueryClient()),
      provideStatefulView({ onError: () => undefined }, withRetry()),
    );
  });

  const kinds = {
    'an Observable': () => backend.request$,
    'a resource': () => resource({ loader: () => backend.fetch() }),
    'a shared controller': () => stateful(backend.request$),
    'a combination': () => combine({ a: backend.request$ }),
    loadEach: () => loadEach(of(1), () => backend.request$),
  };
  for (const [kind, make] of Object.entries(kinds)) {
    it(`tries ${kind} three times behind its error view, with a doubling delay`, async () => {
      const view = renderView(() => ({ source: make() }));
      for (const [index, delay] of [1000, 2000, 4000].entries()) {
        await backend.fail(BUSY);
        await tick(delay - 1);
        expect(backend.requests).toBe(index + 1);
        await tick(1);
        expect([view.text(), backend.requests]).toEqual(['error 503', index + 2]);
      }
      await backend.fail(BUSY);
      await tick(1e6);
      expect(backend.requests).toBe(4);
    });
  }

  it("heals, and starts counting anew after the visitor's own Retry", async () => {
    const view = renderView({ source: backend.request$ });
    await backend.fail(BUSY);
    await tick(1000);
    await view.click();
    expect(view.text()).toBe('loading');
    await backend.fail(BUSY);
    await tick(1000);
    await backend.reply('a');
    expect([view.text(), backend.requests]).toEqual(['a', 4]);
  });

  it('announces the failure, and none of its attempts', async () => {
    configure(provideStatefulView(withAccessibility()));
    const announced = trackAnnouncements();
    renderView({ source: backend.request$ });
    for (let attempt = 0; attempt < 3; attempt++) {
      await backend.fail(BUSY);
      await tick(5000);
    }
    expect([announced.length, backend.requests]).toEqual([1, 4]);
  });

  for (const form of ['seconds', 'a date']) {
    it(`respects Retry-After as ${form}`, async () => {
      const value = form === 'seconds' ? '60' : new Date(Date.now() + 61_000).toUTCString();
      renderView({ source: backend.request$ });
      const headers = new HttpHeaders({ 'Retry-After': value });
      await backend.fail(new HttpErrorResponse({ status: 429, headers }));
      await tick(59_000);
      expect(backend.requests).toBe(1);
      await tick(10_000);
      expect(backend.requests).toBe(2);
    });
  }

  it('reads Retry-After in the asctime form as GMT', async () => {
    // As in a zone five hours west, where a date without a zone is that much later.
    const { parse } = Date;
    spyOn(Date, 'parse').and.callFake((text) => parse(/GMT$/.test(text) ? text : `${text} -0500`));
    const [day, date, month, year, time] = new Date(Date.now() + 61_000).toUTCString().split(/,? /);
    renderView({ source: backend.request$ });
    const headers = new HttpHeaders({ 'Retry-After': `${day} ${month} ${date} ${time} ${year}` });
    await backend.fail(new HttpErrorResponse({ status: 429, headers }));
    await tick(59_000);
    expect(backend.requests).toBe(1);
    await tick(10_000);
    expect(backend.requests).toBe(2);
  });

  it('waits while the tab is hidden', async () => {
    const hidden = spyOnProperty(document, 'hidden').and.returnValue(true);
    renderView({ source: backend.request$ });
    await backend.fail(BUSY);
    await tick(1e6);
    expect(backend.requests).toBe(1);
    hidden.and.returnValue(false);
    document.dispatchEvent(new Event('visibilitychange'));
    expect(backend.requests).toBe(2);
  });

  it('tries once more when the browser is back online, also after its last attempt', async () => {
    configure(provideStatefulView(withRetry({ attempts: 1 })));
    renderView({ source: backend.request$ });
    for (let turn = 0; turn < 2; turn++) await backend.fail({ status: 0 }).then(() => tick(1e6));
    dispatchEvent(new Event('online'));
    expect(backend.requests).toBe(3);
  });

  it('leaves other failures, queries and onReload alone', async () => {
    const [other, onReload] = [new Backend(), jasmine.createSpy()];
    const query = () =>
      fromQuery(
        injectQuery(() => ({ queryKey: [1], queryFn: () => backend.fetch(), retry: false })),
      );
    renderView({ source: other.request$ });
    renderView(() => ({ source: combine({ query: query() }) }));
    renderView({ source: backend.request$, onReload }, 'onReload: onReload');
    await other.fail({ status: 400 });
    await backend.fail(BUSY);
    await tick(1e6);
    dispatchEvent(new Event('online'));
    await settle();
    expect([other.requests, backend.requests, onReload.calls.count()]).toEqual([1, 2, 0]);
  });

  it('forgets a failure with its owner', async () => {
    const ids = new Subject();
    renderView({ source: loadEach(ids, () => backend.request$) });
    ids.next(1);
    await backend.fail(BUSY);
    ids.next(2);
    await tick(1e6);
    expect(backend.requests).toBe(2);
  });

  it('spreads the attempts of 1,000 views, and leaves no timer or listener behind', async () => {
    random.and.callThrough();
    let requests = 0;
    const source = defer(() => (requests++, throwError(() => ({ ...BUSY }))));
    const listen = spyOn(window, 'addEventListener').and.callThrough();
    const timers = trackTimers();
    const view = render('@for (row of rows; track $index) { <p *statefulView="source"></p> }', {
      rows: Array(1000),
      source,
    });
    await settle();
    dispatchEvent(new Event('online'));
    expect(requests).toBe(1006);
    await tick(2000);
    expect(requests).toBeLessThan(1200);
    view.fixture.destroy();
    await settle();
    const online = listen.calls.allArgs().filter(([type]) => type === 'online');
    expect(
      online.map(([, , options]) => (options as AddEventListenerOptions).signal?.aborted),
    ).toEqual([true]);
    expect(timers.stop()).toBe(0);
  });

  it('names a bad option', () => {
    for (const attempts of [-1, 1.5, NaN, '3']) {
      expect(() => withRetry({ attempts } as never)).toThrowError(
        /"attempts" must be a whole number/,
      );
    }
    expect(() => withRetry({ delay: -1 })).toThrowError(/"delay" must be a number/);
    expect(() => withRetry({ tries: 1 } as never)).toThrowError(/no option "tries"/);
  });
});
