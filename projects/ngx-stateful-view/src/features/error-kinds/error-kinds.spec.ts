import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { HttpClient, httpResource, provideHttpClient, withFetch } from '@angular/common/http';
import { inject, signal } from '@angular/core';
import {
  QueryClient,
  injectQuery,
  onlineManager,
  provideTanStackQuery,
} from '@tanstack/angular-query-experimental';
import {
  Result,
  combine,
  fromQuery,
  fromState,
  provideStatefulView,
  stateful,
  withDefaultViews,
  withErrorKinds,
  withText,
} from 'ngx-stateful-view';
import { StatefulViewHarness } from 'ngx-stateful-view/testing';
import { BehaviorSubject, Subject, of, throwError } from 'rxjs';
import { Backend } from '../../../test-support/backend';
import { PLACES } from '../../../test-support/places';
import { settle, until } from '../../../test-support/clock';
import { configure, render, takeMessages } from '../../../test-support/render';

describe('the kind of a failure', () => {
  beforeEach(() =>
    configure(
      provideHttpClient(),
      provideStatefulView({ onError: () => undefined }, withDefaultViews()),
    ),
  );
  const renderShared = (make: () => unknown, keys = '') =>
    render(
      `<p *statefulView="load as value ${keys}">{{ value }}</p>
       <ng-template #gone let-error let-kind="errorKind" let-state="state">
         {{ state }} {{ kind }} {{ error.status }}</ng-template>`,
      () => ({ load: stateful(make() as Subject<unknown>) }),
    );
  const kindOf = (error: unknown) =>
    renderShared(() => throwError(() => error)).host.load.errorKind();

  // Karma's server answers /status/N with that status, and drops the connection for 0.
  const clients = {
    HttpClient: (url: string) => inject(HttpClient).get(url),
    httpResource: (url: string) => httpResource(() => url),
    fetch: (url: string) => () => fetch(url).then((response) => Promise.reject(response)),
  };
  for (const [client, request] of Object.entries(clients)) {
    for (const [status, kind, retry] of [
      [0, 'offline', true],
      [400, undefined, true],
      [403, 'forbidden', false],
      [404, 'notFound', false],
      [503, 'temporary', true],
    ] as const) {
      it(`takes a real ${status} from ${client} as ${kind}`, async () => {
        const view = renderShared(() => request(`/status/${status}`));
        await until(() => view.query('[data-stateful-view=error]'));
        const shown = await TestbedHarnessEnvironment.loader(view.fixture).getHarness(
          StatefulViewHarness,
        );
        expect([await shown.getErrorKind(), await shown.canRetry()]).toEqual([kind, retry]);
      });
    }
  }

  it('reads a status by shape, also from a cause, and survives a circle of causes', () => {
    const circle: { cause?: unknown } = {};
    circle.cause = circle;
    const errors = [401, 410, 408, 429, 599, 600, '404'].map((status) => ({ status }));
    expect([...errors, new Error('x', { cause: errors[1] }), circle, null].map(kindOf)).toEqual([
      ...['forbidden', 'notFound', 'temporary', 'temporary', 'temporary', undefined, undefined],
      ...['notFound', undefined, undefined],
    ] as never);
  });

  it('goes by the status while the browser is offline, and takes no response as offline', () => {
    spyOnProperty(navigator, 'onLine').and.returnValue(false);
    expect(
      [new TypeError(), { status: 500 }, { status: 400 }, { status: 403 }].map(kindOf),
    ).toEqual(['offline', 'temporary', undefined, 'forbidden']);
  });

  it("takes a 504 as offline while the browser is, as Angular's service worker makes that up", () => {
    const onLine = spyOnProperty(navigator, 'onLine').and.returnValue(false);
    expect(kindOf({ status: 504 })).toBe('offline');
    onLine.and.returnValue(true);
    expect(kindOf({ status: 504 })).toBe('temporary');
  });

  const holders = {
    'a stream': () => {
      const source = new Subject();
      return { source, send: (result) => source.next(result) };
    },
    'a combination': () => {
      const part = new Subject();
      return { source: combine({ part, other: of(1) }), send: (result) => part.next(result) };
    },
    'a store that keeps its value': () => {
      const state = signal({ value: 'a', loading: true, error: null });
      const send = ({ status, error }) =>
        state.set({ value: 'a', loading: status === 'loading', error });
      return { source: fromState(state), send };
    },
  };
  for (const [holder, make] of Object.entries(holders)) {
    it(`drops revoked content of ${holder} until a load succeeds`, async () => {
      const { source, send } = make();
      const { host, query } = renderShared(() => source, '; steady: false');
      const seen: string[] = [];
      const [fail, loading, success] = [
        (status) => Result.error({ status }),
        Result.loading(),
        Result.success('a'),
      ];
      for (const result of [
        success,
        fail(500),
        loading,
        fail(403),
        loading,
        fail(500),
        loading,
        success,
      ]) {
        send(result as never);
        await settle();
        seen.push(query('[data-stateful-view]')?.dataset['statefulView'] ?? 'content');
        expect(host.load.value() !== undefined).toBe(seen.at(-1) === 'content');
      }
      expect(seen.join(' ')).toBe('content content content error loading error loading content');
    });
  }

  it('shows the view of one kind in place of the error view', () => {
    const shown = (status) =>
      renderShared(() => throwError(() => ({ status })), '; views: { notFound: gone }').text();
    expect([shown(404), shown(403)]).toEqual([
      'error notFound 404',
      'You do not have access to this.',
    ]);
  });

  it("prefers the application's text for a kind, and then its text for any error", () => {
    configure(provideStatefulView(withText({ notFound: 'Weg.', error: 'Fehler.' })));
    const shown = (status) => renderShared(() => throwError(() => ({ status }))).text();
    expect([shown(404), shown(403)]).toEqual(['Weg.', 'Fehler.']);
  });

  it("words a 401 by the application's forbidden, unless it has an unauthorized", () => {
    configure(provideStatefulView(withText({ forbidden: 'Nein.' })));
    const shown = (providers) =>
      render(
        '<p *statefulView="source"></p>',
        { source: of(Result.error({ status: 401 })) },
        { providers },
      ).text();
    const own = provideStatefulView(withText({ unauthorized: 'Anmelden.' }));
    expect([shown([]), shown(own)]).toEqual(['Nein.Retry', 'Anmelden.Retry']);
  });

  it('asks classify first, and names what is wrong with it', () => {
    configure(
      provideStatefulView(withErrorKinds({ classify: (error) => (error as { is: never }).is })),
    );
    const errors = ['forbidden', null, undefined, 'gone'].map((is) => ({ is, status: 404 }));
    expect(errors.map(kindOf)).toEqual(['forbidden', undefined, 'notFound', 'notFound']);
    expect(takeMessages()).toEqual([jasmine.stringMatching(/"gone". Known kinds: offline/)]);
    expect(() => withErrorKinds({ clasify: String } as never)).toThrowError(/"clasify"/);
  });

  const shapes = {
    statusCode: { statusCode: 403 },
    axios: { response: { status: 403 } },
    Apollo: { networkError: { statusCode: 403 } },
    'a cause of one': new Error('x', { cause: { response: { status: 403 } } }),
  };
  for (const [place, { wrap }] of Object.entries(PLACES)) {
    it(`drops the rows of a source ${place} for a 403 of any shape`, () => {
      for (const error of Object.values(shapes)) {
        const source = new BehaviorSubject('rows');
        const { load } = renderShared(() => wrap(source)).host;
        source.error(error);
        expect([load.errorKind(), load.value()]).toEqual(['forbidden', undefined]);
      }
    });
  }

  it('drops the content for a 401, and keeps Retry for after signing in', async () => {
    const backend = new Backend();
    const view = renderShared(() => backend.request$);
    await backend.reply('rows');
    view.host.load.reload();
    await backend.fail({ status: 401 });
    expect(view.text()).toBe('You are not signed in.Retry');
    await view.click();
    await backend.reply('again');
    expect(view.text()).toBe('again');
  });

  for (const [backend, features] of Object.entries({ XHR: [], fetch: [withFetch()] })) {
    it(`takes HttpClient's timeout as temporary, over ${backend}`, async () => {
      configure(provideHttpClient(...features));
      const { load } = renderShared(() => inject(HttpClient).get('/silence', { timeout: 20 })).host;
      await until(() => load.error());
      expect(load.errorKind()).toBe('temporary');
    });
  }

  it('shows the offline view for a query that is paused, and tells nobody of a failure', async () => {
    const [backend, onError] = [new Backend(), jasmine.createSpy()];
    configure(provideTanStackQuery(new QueryClient()), provideStatefulView({ onError }));
    onlineManager.setOnline(false);
    try {
      const view = renderShared(() =>
        fromQuery(injectQuery(() => ({ queryKey: [1], queryFn: () => backend.fetch() }))),
      );
      await until(() => view.query('[data-error-kind=offline]'));
      onlineManager.setOnline(true);
      await until(() => backend.live);
      await backend.reply('rows');
      expect([view.text(), onError.calls.count()]).toEqual(['rows', 0]);
    } finally {
      onlineManager.setOnline(true);
    }
  });
});
