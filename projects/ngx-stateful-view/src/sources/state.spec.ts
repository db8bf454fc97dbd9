import { ChangeDetectionStrategy, NgZone, inject, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ApolloLink, InMemoryCache } from '@apollo/client';
import { patchState, signalStore, withState } from '@ngrx/signals';
import { removeAllEntities, setAllEntities, withEntities } from '@ngrx/signals/entities';
import { Store, createAction, createReducer, on, props, provideStore } from '@ngrx/store';
import { Apollo, gql, provideApollo } from 'apollo-angular';
import { combine, fromState, provideStatefulView, stateful } from 'ngx-stateful-view';
import { BehaviorSubject, Subject, combineLatest, map, of } from 'rxjs';
import { Backend } from '../../test-support/backend';
import { settle, useFakeClock } from '../../test-support/clock';
import {
  ALL_VIEWS,
  PLACEHOLDERS,
  configure,
  render,
  renderView,
  takeMessages,
  takeWarnings,
} from '../../test-support/render';

describe('a state object', () => {
  useFakeClock();
  let failures: unknown[];
  beforeEach(() => {
    failures = [];
    configure(provideStatefulView({ onError: (error) => failures.push(error) }));
  });

  const ways = {
    'bound directly': (state) => ({ source: null, bound: state }),
    'in a signal': (state) => ({ source: fromState(state) }),
    'in a function': (state) => ({ source: fromState(() => ({ ...state() })) }),
    'in an Observable': (_, states) => ({ source: fromState(states) }),
    'in a shared controller': (state) => ({ source: stateful(fromState(state)) }),
  };

  for (const [way, bind] of Object.entries(ways)) {
    describe(way, () => {
      function renderStates(first: object, keys = '') {
        const [state, states] = [signal(first), new BehaviorSubject(first)];
        const view = renderView(() => bind(state, states), keys);
        const show = async (value, loading, error?, more = {}) => {
          state.set({ value, loading, error, ...more });
          states.next(state());
          await settle();
          return view.text();
        };
        return { ...view, show };
      }

      it('is the whole truth', async () => {
        const { show, text } = renderStates({ value: [], loading: false, loaded: false });
        expect(text()).toBe('idle');
        expect(await show([], true)).toBe('loading');
        expect(await show([], false, 'x')).toBe('error x');
        expect(await show('a', true, 'x')).toBe('a refreshing x');
        expect(await show('a', false, 'y')).toBe('a y');
        expect(await show(undefined, true)).toBe('loading');
        expect(await show(null, null)).toBe('empty');
        for (const none of [null, undefined, false, ''])
          expect(await show('b', false, none)).toBe('b');
      });

      it('keeps the nodes from one state to the next', async () => {
        const view = renderStates({ value: 'a', loading: false });
        const content = view.query('p');
        await view.show('a', true);
        await view.show('b', false);
        expect([view.text(), view.query('p')]).toEqual(['b', content]);
      });

      it('takes the rows away at once when it empties itself for a load', async () => {
        configure(provideStatefulView({ loading: { after: 200 }, steady: true }));
        expect(await renderStates({ value: ['a'], loading: false }).show([], true)).toBe('');
      });

      it('has one failure for the same error, until there is a load in between', async () => {
        const { show } = renderStates({ value: 'a', loading: false, error: 'x' });
        await show('b', false, 'x');
        await show('b', true, 'x');
        expect(failures).toEqual(['x']);
        await show('b', false, 'x');
        expect(failures).toEqual(['x', 'x']);
      });

      it('keeps the empty view during a poll, under steady', async () => {
        const { show } = renderStates({ value: [], loading: true }, 'steady: true');
        await show([], false);
        expect(await show([], true)).toBe('empty');
      });

      for (const [mistake, message] of [
        [{ value: 'a', loadng: true }, /a field "loadng"/],
        [{ value: 'a', loading: false, eror: 'x' }, /a field "eror"/],
        [{ value: 'a' }, /no "loading"/],
        [{ value: 'a', loading: signal(true) }, /"loading" of the state is a signal/],
        [{ value: signal('a'), loading: true }, /"value" of the state is a signal/],
        [{ value: 'a', loading: of(true) }, /"loading" .* must be true or false/],
      ] as const) {
        it(`gets the error ${message}, and recovers`, async () => {
          const view = renderStates(mistake);
          await settle();
          expect(takeMessages()).toEqual([jasmine.stringMatching(message)]);
          expect(await view.show('b', false)).toBe('b');
        });
      }
    });
  }

  it('gets new nodes under a new key', async () => {
    const key = signal(1);
    const view = render('<p *statefulView="{ value: 1, loading: false }; key: key()"></p>', {
      key,
    });
    const content = view.query('p');
    key.set(2);
    await settle();
    expect([content.isConnected, view.element.children.length]).toEqual([false, 1]);
  });

  it('gives way to a source of another kind', async () => {
    const bound = signal<unknown>({ value: 'a', loading: false, error: null });
    const view = renderView({ source: null, bound });
    bound.set(new BehaviorSubject('b'));
    await settle();
    expect([view.text(), takeWarnings()]).toEqual(['b', []]);
  });

  it('holds a combination back while its empty array is only the initial one', async () => {
    const state = signal({ value: [] as string[], loading: true, error: null });
    const view = renderView({ source: combine({ a: of(1), b: fromState(state) }) });
    expect(view.text()).toBe('loading');
    state.set({ value: [], loading: false, error: null });
    await settle();
    expect(view.query('input')).not.toBeNull();
  });

  it('subscribes again on Retry when its stream has failed', async () => {
    const backend = new Backend<{ value: string; loading: boolean; error?: unknown }>();
    const view = renderView({ source: fromState(backend.request$) });
    await backend.fail('x');
    await view.click();
    await backend.reply({ value: 'a', loading: false });
    expect(view.text()).toBe('a');
  });

  it('names what is wrong with the arguments of fromState', () => {
    expect(() => fromState({ value: 1 } as never)).toThrowError(
      /needs a signal, .* a plain object/,
    );
    expect(() => fromState(new Subject<never>(), { relod: 1 } as never)).toThrowError(/"relod"/);
  });

  describe('of the real thing', () => {
    let backend: Backend<string[]>;
    beforeEach(() => (backend = new Backend()));

    /** Loading, a failure, Retry, rows, and a failed refresh. */
    async function goesThroughItsStates(view, errorText = 'x') {
      await settle();
      expect(view.text()).toBe('loading');
      await backend.fail(new Error('x'));
      expect(view.text()).toBe(`error ${errorText}`);
      await view.click();
      expect(view.text()).toBe('loading');
      await backend.reply(['a']);
      const content = view.query('p');
      await view.click('.reload');
      expect(view.text()).toBe('a refreshing');
      await backend.fail(new Error('x'));
      expect([view.text(), view.query('p'), failures.length]).toEqual([
        `a ${errorText}`,
        content,
        2,
      ]);
    }

    /** What an effect or a store's method does. */
    const loader = (patch) => () => {
      patch({ loading: true, error: null });
      backend.request$.subscribe({
        next: (rows) => patch({ rows, loading: false }),
        error: (error) => patch({ error, loading: false }),
      });
    };

    if ('Zone' in window) {
      it('reads plain fields under zone.js, also when an array is changed in place', async () => {
        const page = { rows: [] as string[], loading: false, error: null };
        const zone = TestBed.inject(NgZone);
        const load = loader((fields) => zone.run(() => Object.assign(page, fields)));
        load();
        const view = render(
          `<p *statefulView="{ value: page.rows, loading: page.loading, error: page.error } as rows;
              ${ALL_VIEWS}; onReload: load; let busy = loading; let e = error; let reload = reload">
             {{ rows }} {{ busy ? 'refreshing' : '' }} {{ e?.message }}
             <a class="reload" (click)="reload()"></a></p>${PLACEHOLDERS}`,
          { page, load },
          { changeDetection: 1 as ChangeDetectionStrategy },
        );
        await goesThroughItsStates(view);
        zone.run(() => (page.rows.pop(), (page.error = null)));
        await settle();
        expect(view.text()).toBe('empty');
        zone.run(() => page.rows.push('b'));
        await settle();
        expect(view.text()).toBe('b');
      });
    }

    it('calls a method that the template binds to its component, and comes to rest', async () => {
      let checks = 0;
      const view = render(
        `<p *statefulView="{ value: rows, loading: busy, error: error } as list; ${ALL_VIEWS};
            onReload: load.bind(this)">{{ list }}</p>{{ count() }}${PLACEHOLDERS}`,
        {
          rows: [],
          busy: false,
          error: 'x',
          count: () => void checks++,
          load() {
            Object.assign(this, { rows: ['a'], error: null });
          },
        },
      );
      await view.click();
      const before = checks;
      await settle();
      expect([view.text(), checks]).toEqual(['a', before]);
    });

    it("reads NgRx Store's separate selectors, whose states in between never show", async () => {
      const patched = createAction('patched', props<{ fields: object }>());
      const initial = { rows: [], loading: false, error: null };
      const wines = createReducer(
        initial,
        on(patched, (state, { fields }) => ({ ...state, ...fields })),
      );
      const runtimeChecks = { strictActionImmutability: false, strictStateImmutability: false };
      configure(provideStore({ wines }, { runtimeChecks }), provideStatefulView({ steady: true }));
      const store = TestBed.inject(Store);
      const patch = (fields) => store.dispatch(patched({ fields }));
      const [value, loading, error] = ['rows', 'loading', 'error'].map((name) =>
        store.select((state) => state.wines[name]),
      );
      const view = renderView(() => {
        const reload = loader(patch);
        const source = stateful(fromState(combineLatest({ value, loading, error }), { reload }));
        reload();
        return { source };
      });
      await goesThroughItsStates(view);
      patch({ rows: [], loading: true, error: null });
      await settle();
      expect(view.text()).toBe('loading');
    });

    it('reads a SignalStore with entities', async () => {
      const Wines = signalStore(
        { protectedState: false },
        withEntities<{ id: string }>(),
        withState({ loading: false, error: null }),
      );
      configure(Wines);
      const store = TestBed.inject(Wines);
      const reload = loader(({ rows, ...fields }) => {
        if (rows) patchState(store, setAllEntities(rows.map((id) => ({ id }))));
        patchState(store, fields);
      });
      reload();
      const source = fromState(
        () => ({
          value: store.entities().map(({ id }) => id),
          loading: store.loading(),
          error: store.error(),
        }),
        { reload },
      );
      const view = renderView({ source });
      await goesThroughItsStates(view);
      patchState(store, removeAllEntities(), { error: null });
      await settle();
      expect(view.text()).toBe('empty');
    });

    describe("for Apollo's watchQuery", () => {
      const watch = () =>
        inject(Apollo).watchQuery<{ wines: string[] }>({ query: gql('{ wines }') });
      beforeEach(() => {
        const link = new ApolloLink(() =>
          backend.request$.pipe(map((wines) => ({ data: { wines } }))),
        );
        configure(provideApollo(() => ({ link, cache: new InMemoryCache() })));
      });

      it('reads valueChanges', async () => {
        const view = renderView(() => {
          const query = watch();
          const states = query.valueChanges.pipe(
            map(({ data, loading, error }) => ({ value: data?.wines, loading, error })),
          );
          return { source: fromState(states, { reload: () => query.refetch() }) };
        });
        await goesThroughItsStates(view);
      });

      it('waits for the data when valueChanges is bound as it is', async () => {
        const view = render(
          `<p *statefulView="source as reply; loading: 'Wait'">{{ reply.data.wines }}</p>`,
          () => ({ source: watch().valueChanges }),
        );
        await settle();
        expect(view.text()).toBe('Wait');
        await backend.reply(['a']);
        expect([view.text(), takeWarnings()]).toEqual(['a', []]);
      });
    });
  });
});
