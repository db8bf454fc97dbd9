import { HttpErrorResponse, HttpHeaders } from '@angular/common/http';
import { resource, signal } from '@angular/core';
import { rxResource } from '@angular/core/rxjs-interop';
import {
  Result,
  combine,
  fromState,
  loadEach,
  provideStatefulView,
  stateful,
  toResult,
  withRetry,
} from 'ngx-stateful-view';
import { Observable, Subject, concat, defer, startWith, throwError } from 'rxjs';
import { Backend } from '../../../test-support/backend';
import { settle, tick, useFakeClock } from '../../../test-support/clock';
import { PLACES } from '../../../test-support/places';
import { configure, renderView } from '../../../test-support/render';

describe('withRetry', () => {
  useFakeClock();
  const BUSY = { status: 503, name: 'Busy', message: '503' };
  let backend: Backend;
  beforeEach(() => {
    backend = new Backend();
    configure(provideStatefulView({ onError: () => undefined }, withRetry()));
  });

  async function failForEver() {
    for (let turn = 0; turn < 8; turn++) {
      await backend.fail(BUSY);
      await tick(20_000);
    }
  }

  const cached = {
    startWith: () => backend.request$.pipe(startWith('cached')),
    'a cache that answers later': () => concat(Promise.resolve('cached'), backend.request$),
    'a Result': () => backend.request$.pipe(toResult(), startWith(Result.success('cached'))),
    'an idle Result': () => backend.request$.pipe(toResult(), startWith(Result.idle())),
    rxResource: () => rxResource({ stream: () => backend.request$.pipe(startWith('cached')) }),
  };
  const WAIT = {
    HttpClient: () =>
      new HttpErrorResponse({ status: 429, headers: new HttpHeaders({ 'Retry-After': '60' }) }),
    axios: () => ({ response: { status: 429, headers: { 'retry-after': '60' } } }),
    fetch: () => new Response('', { status: 429, headers: { 'Retry-After': '60' } }),
  };

  for (const [place, { wrap }] of Object.entries(PLACES)) {
    describe(`with a source ${place}`, () => {
      for (const [how, make] of Object.entries(cached)) {
        it(`makes four requests behind a cached value from ${how}`, async () => {
          renderView(() => ({ source: wrap(make()) }));
          await failForEver();
          expect(backend.requests).toBe(4);
        });
      }

      for (const [client, error] of Object.entries(WAIT)) {
        it(`waits out the Retry-After of ${client}, also when the network returns`, async () => {
          renderView(() => ({ source: wrap(backend.request$) }));
          await backend.fail(error());
          await tick(30_000);
          dispatchEvent(new Event('online'));
          await tick(29_000);
          expect(backend.requests).toBe(1);
          await tick(8000);
          expect(backend.requests).toBe(2);
        });
      }

      it('has all its attempts again after a success', async () => {
        const view = renderView(() => ({ source: wrap(backend.request$) }));
        await backend.fail(BUSY);
        await tick(2000);
        await backend.reply('a');
        await view.click('.reload');
        await failForEver();
        expect(backend.requests).toBe(6);
      });

      it('does nothing through onReload', async () => {
        const onReload = jasmine.createSpy();
        renderView(() => ({ source: stateful(wrap(backend.request$) as never, { onReload }) }));
        await failForEver();
        // A shared controller is a load of its own, which an onReload further out does not govern.
        const requests = place === 'on a shared controller' ? 4 : 1;
        expect([backend.requests, onReload.calls.count()]).toEqual([requests, 0]);
      });
    });
  }

  it('makes four requests behind a cached value that fails at once', async () => {
    let requests = 0;
    const source = defer(() => (requests++, throwError(() => BUSY))).pipe(startWith('cached'));
    renderView({ source });
    await failForEver();
    expect(requests).toBe(4);
  });

  it('counts anew for a stream that has lived on after an attempt', async () => {
    let socket = new Subject();
    let connections = 0;
    renderView({ source: defer(() => (connections++, (socket = new Subject()))) });
    for (let day = 0; day < 6; day++) {
      socket.next('hello');
      await tick(5000);
      socket.next('news');
      socket.error(BUSY);
      await tick(2000);
    }
    expect(connections).toBe(7);
  });

  it('gives each part of a combination its own wait', async () => {
    const other = new Backend();
    renderView({ source: combine({ a: other.request$, b: backend.request$ }) });
    await other.fail(BUSY);
    await backend.fail(WAIT.axios());
    await tick(2000);
    expect([other.requests, backend.requests]).toEqual([2, 1]);
  });
});

describe('Retry on a loadEach', () => {
  let backend: Backend;
  beforeEach(() => {
    backend = new Backend();
    configure(provideStatefulView({ onError: () => undefined }));
  });

  const inner = {
    fromState() {
      const state = signal({ value: '', loading: true, error: null });
      const reload = () => {
        state.update(({ value }) => ({ value, loading: true, error: null }));
        backend.request$.subscribe({
          next: (value) => state.set({ value, loading: false, error: null }),
          error: (error) => state.set({ value: '', loading: false, error }),
        });
      };
      reload();
      return fromState(state, { reload });
    },
    'a resource': () => resource({ loader: () => backend.fetch() }),
    'a shared controller': () => stateful(backend.request$),
  };
  for (const [kind, make] of Object.entries(inner)) {
    for (const combined of [false, true]) {
      it(`reloads ${kind}${combined ? ' in a combination' : ''}`, async () => {
        const view = renderView(() => {
          const source = make();
          return { source: loadEach(signal(1), () => (combined ? combine({ source }) : source)) };
        });
        await backend.fail(new Error('x'));
        await view.click();
        await backend.reply('a');
        await view.click('.reload');
        expect([view.text().endsWith('refreshing'), backend.requests]).toEqual([true, 3]);
      });
    }
  }

  it('repeats only the failed part of a combination, and a promise by calling again', async () => {
    const other = new Backend();
    const view = renderView({
      source: loadEach(signal(1), () => combine({ a: other.fetch(), b: backend.request$ })),
    });
    await other.reply('a');
    await backend.fail('x');
    await view.click();
    expect([other.requests, backend.requests]).toEqual([1, 2]);
    await backend.reply('b');
    await view.click('.reload');
    expect([other.requests, backend.requests]).toEqual([2, 3]);
  });

  const following = {
    loadEach: (id, get) => stateful(loadEach(id, get)),
    'loadEach in a combination': (id, get) => stateful(combine({ it: loadEach(id, get) })),
    'a key': (id, get) => stateful(() => get(id()) as Observable<string>, { key: id }),
  };
  for (const [how, make] of Object.entries(following)) {
    it(`asks only for the id that has just been set, through ${how}`, async () => {
      const id = signal(1);
      const asked: number[] = [];
      const get = (one) => (asked.push(one), backend.request$);
      const { source } = renderView(() => ({ source: make(id, get) })).host;
      await backend.reply('a');
      id.set(2);
      source.reload();
      await settle();
      expect(asked).toEqual([1, 2]);
    });
  }
});
