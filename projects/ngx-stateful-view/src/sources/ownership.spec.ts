import { httpResource } from '@angular/common/http';
import { ChangeDetectorRef, Injector, computed, inject, resource, signal } from '@angular/core';
import { rxResource } from '@angular/core/rxjs-interop';
import { TestBed } from '@angular/core/testing';
import { Store, createAction, createReducer, on, props, provideStore } from '@ngrx/store';
import {
  QueryClient,
  injectQuery,
  keepPreviousData,
  provideTanStackQuery,
} from '@tanstack/angular-query-experimental';
import { Result, combine, fromQuery, provideStatefulView, stateful } from 'ngx-stateful-view';
import { of, throwError } from 'rxjs';
import { describeFrom, newerApi, withThrowingParams } from '../../test-support/angular';
import { Backend } from '../../test-support/backend';
import { settle, useFakeClock } from '../../test-support/clock';
import { provideBackend } from '../../test-support/http';
import { ALL_VIEWS, PLACEHOLDERS, configure, render, renderView } from '../../test-support/render';

describe("another owner's data", () => {
  useFakeClock();
  let backend: Backend;
  let client: QueryClient;
  const id = signal('ann');
  beforeEach(() => {
    [backend, client] = [new Backend(), new QueryClient()];
    id.set('ann');
    configure(provideTanStackQuery(client), provideStatefulView({ onError: () => undefined }));
  });

  const query = (options = {}) =>
    fromQuery(
      injectQuery(() => ({
        queryKey: [id()],
        queryFn: () => backend.fetch(),
        retry: false,
        staleTime: Infinity,
        ...options,
      })),
    );
  const toBob = async () => (id.set('bob'), settle());
  /** Where a source is made decides whether its effects run before the library's or after. */
  const places = {
    'a component': (make) => make(),
    'a service': (make) => TestBed.runInInjectionContext(make),
  };

  for (const [place, within] of Object.entries(places)) {
    describe(`with a source in ${place}`, () => {
      const keyed = {
        'a query': () => stateful(query(), { key: id }),
        'a query that keeps its data': () =>
          stateful(query({ placeholderData: keepPreviousData }), { key: id }),
        'a combined query': () => stateful(combine({ rows: query() }), { key: id }),
        'a resource': () =>
          stateful(resource({ params: id, loader: () => backend.fetch() }), { key: id }),
      };
      for (const [name, make] of Object.entries(keyed)) {
        it(`goes when the new key of ${name} fails`, async () => {
          const view = renderView(() => ({ source: within(make) }));
          await backend.reply('Ann');
          await toBob();
          await backend.fail(new Error('403'));
          expect(view.text()).toBe('error 403');
        });
      }

      const refuse = () => {
        throw new Error('403');
      };
      const failing = {
        'stream throws': () =>
          rxResource({
            params: id,
            stream: ({ params }) => (params === 'ann' ? of('Ann') : refuse()),
          }),
        'stream fails at once': () =>
          rxResource({
            params: id,
            stream: ({ params }) => (params === 'ann' ? of('Ann') : throwError(refuse)),
          }),
        'params throw': () =>
          rxResource({ params: () => id() === 'ann' || refuse(), stream: () => of('Ann') }),
        'computed throws': () => computed(() => (id() === 'ann' ? 'Ann' : refuse())),
      };
      for (const [how, make] of Object.entries(failing)) {
        it(
          `goes when the ${how} for the next one`,
          withThrowingParams(async () => {
            const view = renderView(() => ({ source: within(make) }));
            await settle();
            expect(view.text()).toBe('Ann');
            await toBob();
            expect(view.text()).toBe('error 403');
          }),
        );
      }

      const instant = {
        'a resource answers at once': () =>
          rxResource({ params: id, stream: ({ params }) => of(params) }),
        'a query moves to a cached key': () => {
          for (const name of ['ann', 'bob']) client.setQueryData([name], name, { updatedAt: 5 });
          return query();
        },
      };
      for (const [when, make] of Object.entries(instant)) {
        it(`takes its typed text along when ${when}`, async () => {
          const view = renderView(() => ({ source: within(make) }));
          await settle();
          view.query<HTMLInputElement>('input').value = 'for Ann';
          await toBob();
          expect([view.text(), view.query<HTMLInputElement>('input').value]).toEqual(['bob', '']);
        });
      }
    });
  }

  it("is not the same query's new data, which keeps the nodes", async () => {
    client.setQueryData(['ann'], 'cached');
    const view = renderView(() => ({ source: query() }));
    await settle();
    const content = view.query('p');
    client.setQueryData(['ann'], 'edited');
    await settle();
    await view.click('.reload');
    await backend.reply('fresh');
    expect([view.text(), view.query('p')]).toEqual(['fresh', content]);
  });

  for (const [keys, shown] of [
    ['', 'loading'],
    ['key: 1', 'Ann refreshing'],
  ]) {
    it(`is "${shown}" when a computed moves to an unknown id, with "${keys}"`, async () => {
      const view = renderView({ source: computed(() => ({ ann: 'Ann' })[id()]) }, keys);
      await toBob();
      expect(view.text()).toBe(shown);
    });
  }

  it('goes when the owner has changed while the view was detached', async () => {
    const view = renderView(() => ({
      source: TestBed.runInInjectionContext(query),
      changes: inject(ChangeDetectorRef),
    }));
    await backend.reply('Ann');
    const content = view.query('p');
    view.host.changes.detach();
    await toBob();
    await backend.reply('Bob');
    view.host.changes.reattach();
    view.host.changes.markForCheck();
    await settle();
    expect([view.text(), content.isConnected]).toEqual(['Bob', false]);
  });

  it("goes when a store's Observable gives idle and loading in one turn", async () => {
    const set = createAction('set', props<{ result: Result<string> }>());
    const reducer = createReducer(
      Result.success<string, unknown>('Ann'),
      on(set, (_, { result }) => result),
    );
    configure(provideStore({ rows: reducer }));
    const store = TestBed.inject(Store);
    const view = renderView({ source: store.select('rows') });
    for (const result of [Result.idle(), Result.loading()]) store.dispatch(set({ result }));
    await settle();
    expect(view.text()).toBe('loading');
  });

  describe('is not that of a dependent resource whose parent refreshes', () => {
    const user = () => resource({ params: id, loader: () => backend.fetch() });

    it('when its params stay the same', async () => {
      const orders = new Backend();
      const injector = TestBed.inject(Injector);
      const parent = resource({ loader: async () => ({ id: await backend.fetch() }), injector });
      const view = renderView(() => ({
        source: resource({ params: () => parent.value()?.id, loader: () => orders.fetch() }),
      }));
      await backend.reply('1');
      await orders.reply('orders');
      const content = view.query('p');
      parent.reload();
      await backend.reply('1');
      expect(view.query('p')).toBe(content);
      parent.reload();
      await backend.reply('2');
      expect(view.text()).toBe('loading');
    });

    describeFrom(22)('through chain()', () => {
      let orders: Backend;
      beforeEach(() => configure(provideBackend((orders = new Backend()) as never)));
      const children = {
        resource: (parent) =>
          resource({
            params: (({ chain }) => chain(parent)) as never,
            loader: () => orders.fetch(),
          }),
        httpResource: (parent) => httpResource((({ chain }) => `/${chain(parent)}`) as never),
      };

      for (const [name, child] of Object.entries(children)) {
        it(`in a combination with that parent, for a ${name}`, async () => {
          const view = render(
            `<p *statefulView="source as all; ${ALL_VIEWS}; let reload = reload">
               {{ all.user }} {{ all.orders }}<a (click)="reload()"></a></p>${PLACEHOLDERS}`,
            () => {
              const parent = user();
              return { source: combine({ orders: child(parent), user: parent }) };
            },
          );
          await backend.reply('Ann');
          await orders.reply('1');
          const content = view.query('p');
          await view.click('a');
          await backend.reply('Ann');
          await orders.reply('2');
          expect([view.text(), view.query('p')]).toEqual(['Ann 2', content]);
          await view.click('a');
          await backend.fail(new Error('500'));
          expect(view.query('p')).toBe(content);
          await toBob();
          expect(view.text()).toBe('loading');
        });
      }

      it('but alone it cannot be told from that, and goes', async () => {
        const view = renderView(() => {
          const parent = user();
          return { parent, source: children.resource(parent) };
        });
        await backend.reply('Ann');
        await orders.reply('1');
        view.host.parent.reload();
        await settle();
        expect(view.text()).toBe('loading');
      });
    });
  });

  describeFrom(21)('in a resource made from snapshots', () => {
    it('shows as busy while it is held, and goes with a failure that was no reload', async () => {
      const snapshot = signal<object>({ status: 'loading', value: 'Ann' });
      const view = renderView({ source: newerApi('resourceFromSnapshots')(snapshot) });
      const after = async (next: object) => (snapshot.set(next), await settle(), view.text());
      const error = new Error('x');
      expect(view.text()).toBe('Ann refreshing');
      expect(await after({ status: 'reloading', value: 'Ann' })).toBe('Ann refreshing');
      expect(await after({ status: 'error', error })).toBe('Ann x');
      expect(await after({ status: 'resolved', value: 'Ann' })).toBe('Ann');
      expect(await after({ status: 'loading', value: 'Ann' })).toBe('Ann refreshing');
      expect(await after({ status: 'error', error })).toBe('error x');
    });
  });
});
