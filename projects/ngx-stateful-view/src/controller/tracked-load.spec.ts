import { HttpClient, provideHttpClient } from '@angular/common/http';
import { effect, inject, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Actions, createEffect, ofType, provideEffects } from '@ngrx/effects';
import { rxMethod } from '@ngrx/signals/rxjs-interop';
import { Store, provideStore } from '@ngrx/store';
import {
  StatefulViewScope,
  TrackedLoad,
  provideStatefulView,
  trackedLoad,
  withRetry,
} from 'ngx-stateful-view';
import { EMPTY, defer, firstValueFrom, of, switchMap, tap } from 'rxjs';
import { Backend } from '../../test-support/backend';
import { settle, tick, until, useFakeClock } from '../../test-support/clock';
import { PLACES } from '../../test-support/places';
import { configure, render } from '../../test-support/render';
import { configureStock } from '../../test-support/stock';

const FAILED = 'Something went wrong.Retry';

describe('a tracked load', () => {
  let backend: Backend;
  let log: string[];
  beforeEach(() => {
    backend = new Backend();
    log = [];
    configureStock({ animated: false, loading: { after: 0 }, onError: () => undefined });
  });

  /** An OnPush component that keeps its rows in a plain field. */
  function show(options = {}, wrap = (source) => source) {
    const view = render('<p *statefulView="source">{{ state.rows }}</p>', () => {
      const orders = trackedLoad<string>(options);
      return { orders, source: wrap(orders), state: { rows: '' } };
    });
    const { orders, state } = view.host;
    const load = (key?: unknown, request$ = backend.request$) =>
      request$.pipe(orders.track({ key })).subscribe({
        next: (rows) => log.push((state.rows = rows)),
        error: () => log.push('error'),
        complete: () => log.push('complete'),
      });
    return { ...view, orders, load };
  }

  it('asks again on Retry over the real HttpClient', async () => {
    configure(provideHttpClient());
    const view = show();
    const urls = ['/status/503', '/status/204'];
    view.load(
      1,
      defer(() => TestBed.inject(HttpClient).get<string>(urls.shift()!)),
    );
    await until(() => view.query('[data-error-kind=temporary]'));
    await view.click();
    await until(() => log.includes('complete'));
    await settle();
    expect(view.text()).toBe('Nothing here yet.');
  });

  describe('on a fake clock', () => {
    useFakeClock();

    for (const [place, { wrap }] of Object.entries(PLACES)) {
      it(`gives the subscriber the value of a Retry, and no error, ${place}`, async () => {
        const view = show({}, wrap);
        expect([view.orders.state(), backend.requests]).toEqual(['idle', 0]);
        view.load();
        await backend.fail('x');
        expect([view.text(), log]).toEqual([FAILED, []]);
        await view.click();
        await backend.reply('a');
        expect([view.text(), log, view.orders.canReload()]).toEqual([
          'a',
          ['a', 'complete'],
          false,
        ]);
      });
    }

    it('is asked again by the scope and by withRetry()', async () => {
      configure(provideStatefulView(withRetry({ attempts: 1 })));
      const view = show();
      view.load();
      await backend.fail({ status: 503 });
      await tick(2000);
      await backend.fail({ status: 503 });
      TestBed.inject(StatefulViewScope).retry();
      await backend.reply('a');
      expect([view.text(), backend.requests]).toEqual(['a', 3]);
    });

    for (const next of [1, 2]) {
      it(`retries a call with key ${next} after those of key 1 are used up`, async () => {
        configure(provideStatefulView(withRetry({ attempts: 1 })));
        const view = show();
        view.load(1);
        await backend.fail({ status: 503 });
        await tick(2000);
        await backend.fail({ status: 503 });
        view.load(next);
        await backend.fail({ status: 503 });
        await tick(2000);
        await backend.reply('a');
        expect(view.text()).toBe('a');
      });
    }

    it('lets the latest call win, and completes the last subscriber', async () => {
      const view = show();
      view.load();
      view.load();
      expect([backend.live, log]).toEqual([1, ['complete']]);
      await backend.reply('b');
      expect(log).toEqual(['complete', 'b', 'complete']);
    });

    it('keeps the content only for the same key', async () => {
      const view = show();
      const during: string[] = [];
      for (const key of [1, 1, 2, undefined, undefined]) {
        view.load(key);
        await settle();
        during.push(view.text());
        await backend.reply('a');
      }
      expect(during).toEqual(['Loading…', 'a', 'Loading…', 'Loading…', 'Loading…']);
    });

    it("drops the content and the call when the controller's key changes", async () => {
      const key = signal(1);
      const view = show({ key });
      view.load();
      await backend.fail('x');
      key.set(2);
      await settle();
      expect([view.orders.state(), log, backend.requests]).toEqual(['idle', ['complete'], 1]);
      key.set(3);
      view.load();
      await backend.reply('c');
      expect(view.text()).toBe('c');
    });

    it("drops the content for another call's key, also under the controller's key", async () => {
      const view = show({ key: signal('Ann') });
      view.load(1);
      await backend.reply('a');
      view.load(2);
      await backend.fail('x');
      expect(view.text()).toBe(FAILED);
    });

    it("keeps it for a call without a key under the controller's key", async () => {
      const view = show({ key: signal('Ann') });
      view.load(1, of('a'));
      view.load(undefined);
      await backend.fail('x');
      expect(view.text()).toMatch(/^aCould not update/);
    });

    it('drops the content although the last finalize() calls again', async () => {
      const view = show();
      view.load(1, of('a'));
      view.load(1).add(() => view.load(2));
      view.load(2);
      await backend.fail('x');
      expect(view.text()).toBe(FAILED);
    });

    for (const [whose, options, key, shown] of [
      ["the call's key", {}, 1, 'a'],
      ["the controller's key", { key: () => 'Ann' }, undefined, 'a'],
      ['no key', {}, undefined, 'Nothing here yet.'],
    ] as const) {
      it(`shows "${shown}" when a call under ${whose} completes without a value`, async () => {
        const view = show(options);
        view.load(key);
        await backend.reply('a');
        view.load(key, EMPTY);
        await settle();
        expect(view.text()).toBe(shown);
      });
    }

    it('reloads through onReload once the subscriber has completed', async () => {
      const view = show({ onReload: () => view.load('all') });
      view.load('all');
      await backend.reply('a');
      view.orders.reload();
      await backend.fail('x');
      expect(view.text()).toBe('aCould not update. This may be out of date.Retry');
      await view.click();
      await backend.reply('b');
      expect(view.text()).toBe('b');
    });

    it('is cancelled by unsubscribing, and offers no Retry that would reach nobody', async () => {
      const view = show();
      view.load().unsubscribe();
      expect([view.orders.state(), backend.live]).toEqual(['idle', 0]);
      const subscription = view.load();
      await backend.fail('x');
      subscription.unsubscribe();
      await settle();
      expect(view.text()).toBe('Something went wrong.');
    });

    it('has the value although the subscriber leaves on it', async () => {
      const view = show();
      expect(await firstValueFrom(of('a', 'b').pipe(view.orders.track()))).toBe('a');
      expect([view.orders.value(), view.orders.loading()]).toEqual(['a', false]);
    });

    it('completes the subscriber when it is destroyed, and starts nothing afterwards', () => {
      const view = show();
      view.load();
      view.fixture.destroy();
      view.load();
      expect([log, backend.requests, backend.live]).toEqual([['complete', 'complete'], 1, 0]);
    });

    it('adds nothing to what an effect depends on', async () => {
      const view = show({ key: signal(1) });
      view.orders.loading();
      TestBed.runInInjectionContext(() => effect(() => view.load()));
      await backend.reply('a');
      expect([view.text(), backend.requests]).toEqual(['a', 1]);
    });

    async function outlivesFailure(orders: TrackedLoad<string>, ask: () => void) {
      const view = render('<p *statefulView="orders as rows">{{ rows }}</p>', { orders });
      ask();
      await backend.fail('x');
      expect(view.text()).toBe(FAILED);
      await view.click();
      await backend.reply('a');
      ask();
      await backend.fail('x');
      ask();
      await backend.reply('b');
      expect([view.text(), log]).toEqual(['b', ['a', 'b']]);
    }
    const fetching = (orders) =>
      switchMap(() =>
        backend.request$.pipe(
          orders.track(),
          tap((rows: string) => log.push(rows)),
        ),
      );

    it('lets an NgRx effect outlive a failure', async () => {
      let orders!: TrackedLoad<string>;
      const load$ = createEffect(
        () => inject(Actions).pipe(ofType('load'), fetching((orders = trackedLoad<string>()))),
        {
          functional: true,
          dispatch: false,
        },
      );
      configure(provideStore(), provideEffects({ load$ }));
      const store = TestBed.inject(Store);
      await outlivesFailure(orders, () => store.dispatch({ type: 'load' }));
    });

    it('lets an rxMethod outlive a failure', async () => {
      const orders = TestBed.runInInjectionContext(() => trackedLoad<string>());
      const load = TestBed.runInInjectionContext(() => rxMethod<void>(fetching(orders)));
      await outlivesFailure(orders, () => load());
    });

    it('names a bad option', () => {
      expect(() => show().orders.track({ id: 1 } as never)).toThrowError(
        /"track" has no option "id"/,
      );
    });
  });
});
