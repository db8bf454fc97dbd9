import { AfterViewInit, Component, signal } from '@angular/core';
import {
  QueryClient,
  injectQuery,
  provideTanStackQuery,
} from '@tanstack/angular-query-experimental';
import {
  Result,
  StatefulView,
  combine,
  fromQuery,
  fromState,
  loadEach,
  provideStatefulView,
  stateful,
} from 'ngx-stateful-view';
import { EMPTY, Subject, of } from 'rxjs';
import { settle, tick, useFakeClock } from '../../test-support/clock';
import { PLACES } from '../../test-support/places';
import { configure, render, renderView } from '../../test-support/render';
import { configureStock } from '../../test-support/stock';

describe('what the last owner has left', () => {
  useFakeClock();
  const id = signal(1);
  beforeEach(() => {
    id.set(1);
    configure(provideStatefulView({ steady: true, onError: () => undefined }));
  });

  for (const [place, { wrap, pick }] of Object.entries(PLACES)) {
    it(`is gone ${place} once a load has found nothing`, async () => {
      const replies = new Subject();
      const view = render('<p *statefulView="source as value">{{ pick(value) }}</p>', () => ({
        source: wrap(replies),
        pick,
      }));
      const after = async (result) => (replies.next(result), await settle(), view.text());
      expect(await after(Result.success('Ann'))).toBe('Ann');
      expect(await after(Result.custom('empty'))).toBe('');
    });
  }

  const ways = {
    'a view': (state) => renderView({ source: null, bound: state, id }, 'key: id()'),
    'a controller': (state) =>
      renderView(() => ({ source: stateful(fromState(state), { key: id }) })),
    'a part': (state) =>
      renderView(() => ({ source: stateful(combine({ it: fromState(state) }), { key: id }) })),
  };
  for (const [way, show] of Object.entries(ways)) {
    for (const flagIsLate of [false, true]) {
      it(`in the field of ${way} is not shown${flagIsLate ? ', with a late flag' : ''}`, async () => {
        const state = signal({ value: 'Ann', loading: false, error: '' });
        const view = show(state);
        const after = async (next) => (state.update((last) => ({ ...last, ...next })), settle());
        id.set(2);
        if (flagIsLate) await settle();
        await after({ loading: true });
        expect(view.text()).toBe('loading');
        await after({ loading: false, error: 'x' });
        expect(view.text()).toBe('error x');
        await after({ loading: true, error: '' });
        expect(view.text()).toBe('loading');
        // The next record may well be equal.
        await after({ loading: false });
        expect(view.query('input')).not.toBeNull();
      });
    }

    it(`in the error field of ${way} is not shown`, async () => {
      const state = signal({ value: null, loading: false, error: 'x' });
      const view = show(state);
      id.set(2);
      state.set({ value: null, loading: true, error: 'x' });
      await settle();
      expect(view.text()).toBe('loading');
    });
  }

  for (const [place, { wrap }] of Object.entries(PLACES)) {
    for (const outcome of ['empty', 'error']) {
      it(`on screen, as its ${outcome} view, goes at once for a source ${place}`, async () => {
        configureStock({ animated: true, error: { minimum: 900 } });
        const replies = new Subject();
        const view = render('<p *statefulView="source"></p>', () => ({
          source: wrap(loadEach(id, () => replies)),
        }));
        replies.next(outcome === 'empty' ? Result.custom('empty') : Result.error('x'));
        await settle();
        expect(view.query(`[data-stateful-view=${outcome}]`)).not.toBeNull();
        id.set(2);
        await settle();
        expect(view.text()).toBe('');
        await tick(200);
        expect(view.text()).toBe('Loading…');
      });
    }
  }

  it('is not the empty view of the same owner, which a poll keeps', async () => {
    const source = new Subject();
    const view = render(
      '<p *statefulView="source; empty: none"></p><ng-template #none><input /></ng-template>',
      { source },
    );
    source.next(Result.custom('empty'));
    await settle();
    const field = view.query('input');
    for (const result of [Result.loading(), Result.custom('empty')]) source.next(result);
    await settle();
    expect(view.query('input')).toBe(field);
  });

  for (const combined of [false, true]) {
    it(`as the hits of one key goes when the next term gives nothing${combined ? ' in a part' : ''}`, async () => {
      const hits = (term) => (term === 1 ? of('hits') : EMPTY);
      const start = (term) => (combined ? combine({ hits: hits(term) }) : hits(term));
      const view = renderView({ source: loadEach(id, start, { key: () => 'all' }) });
      id.set(2);
      await settle();
      expect(view.text()).toBe('empty');
    });
  }
});

describe('flags whose first load starts in ngAfterViewInit', () => {
  @Component({
    selector: 'app-late',
    imports: [StatefulView],
    template: `<p
        *statefulView="
          { value: rows, loading: busy(), error: null };
          loading: wait;
          empty: none;
          steady: true
        "
      ></p>
      <ng-template #wait>loading</ng-template><ng-template #none>empty</ng-template>`,
  })
  class Late implements AfterViewInit {
    readonly rows = [];
    readonly busy = busy;
    ngAfterViewInit() {
      busy.set(true);
    }
  }
  const busy = signal(false);

  it('show the loading view, and keep the empty one in a later poll', async () => {
    busy.set(false);
    const view = render('<app-late />', {}, { imports: [Late] });
    const seen: string[] = [];
    for (const next of [false, true, false]) {
      await settle();
      seen.push(view.text());
      busy.set(next);
    }
    expect(seen).toEqual(['loading', 'empty', 'empty']);
  });
});

describe("the same owner's content", () => {
  useFakeClock();

  for (const shape of ['a list', 'an object']) {
    it(`keeps its nodes when the select of a cached query changes, for ${shape}`, async () => {
      const client = new QueryClient();
      configure(provideTanStackQuery(client));
      client.setQueryData(['wines'], [{ name: 'ab' }, { name: 'b' }]);
      const term = signal('');
      const view = renderView(() => ({
        source: fromQuery(
          injectQuery(() => {
            const typed = term();
            const select = (all) => {
              const rows = all.filter(({ name }) => name.startsWith(typed));
              return shape === 'a list' ? rows : { rows };
            };
            return { queryKey: ['wines'], queryFn: () => [], staleTime: Infinity, select };
          }),
        ),
      }));
      await settle();
      const field = view.query('input');
      for (const typed of ['b', '']) {
        term.set(typed);
        await settle();
        expect(view.query('input')).toBe(field);
      }
    });
  }

  it('stays when the refresh of a hand-made resource fails', async () => {
    const source = { status: signal('resolved'), value: signal('a'), error: signal<unknown>(null) };
    const view = renderView({ source, onError: () => undefined }, 'onError: onError');
    source.status.set('error');
    source.error.set('x');
    await settle();
    expect(view.text()).toBe('a x');
  });
});
