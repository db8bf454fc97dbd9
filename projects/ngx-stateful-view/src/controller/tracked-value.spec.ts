import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideStatefulView, toResult, trackedLoad, withRetry } from 'ngx-stateful-view';
import { first, firstValueFrom, map, of } from 'rxjs';
import { Backend } from '../../test-support/backend';
import { settle, tick, useFakeClock } from '../../test-support/clock';
import { PLACES } from '../../test-support/places';
import { configure, render, takeErrors } from '../../test-support/render';
import { configureStock } from '../../test-support/stock';

const EMPTY = 'Nothing here yet.';
const FAILED = 'Something went wrong.Retry';
const LIST = '<p *statefulView="orders as rows">{{ rows.join() }}</p>';

describe('a tracked load whose class keeps the value', () => {
  useFakeClock();
  let backend: Backend<string[]>;
  let state: { rows: string[] };
  beforeEach(() => {
    backend = new Backend();
    state = { rows: [] };
    configureStock({ animated: false, loading: { after: 0 }, onError: () => undefined });
  });

  function show(template = LIST, options = {}, more = (orders): object => ({ orders })) {
    const view = render(`${template}<u (click)="(0)"></u>`, () => {
      const orders = trackedLoad({ value: () => state.rows, ...options });
      return { ...more(orders), orders };
    });
    const { orders } = view.host;
    const load = (key?: unknown, request$ = backend.request$) =>
      request$.pipe(orders.track({ key })).subscribe((rows) => (state.rows = rows));
    /** Changes the field as a click handler would, and gives the text that follows. */
    const after = async (change: () => unknown) => {
      change();
      view.query('u')!.click();
      await settle();
      return view.text();
    };
    return { ...view, orders, load, after };
  }

  for (const [place, { wrap, pick }] of Object.entries(PLACES)) {
    it(`goes between the rows and the empty view as the field changes, ${place}`, async () => {
      const view = show(
        '<p *statefulView="source as all; hasContent: any">{{ pick(all).join() }}</p>',
        {},
        (orders) => ({ source: wrap(orders), pick, any: (all) => String(pick(all)) !== '' }),
      );
      view.load();
      await backend.reply([]);
      expect(view.text()).toBe(EMPTY);
      expect(await view.after(() => state.rows.push('a'))).toBe('a');
      expect(await view.after(() => (state.rows = ['b']))).toBe('b');
      expect(await view.after(() => state.rows.pop())).toBe(EMPTY);
    });
  }

  it('shows nothing of the field until the current call has delivered', async () => {
    const view = show();
    expect(await view.after(() => (state.rows = ['early']))).toBe('');
    view.load(1);
    await backend.reply(['a']);
    view.load(2);
    expect(await view.after(() => state.rows.push('b'))).toBe('Loading…');
    await backend.fail('x');
    expect(await view.after(() => state.rows.push('c'))).toBe(FAILED);
    await view.click();
    await backend.reply(['d']);
    expect(view.text()).toBe('d');
  });

  it('does not bring back what a 403 has taken away', async () => {
    const view = show();
    view.load(1, of(['a']));
    view.load(1);
    await backend.fail({ status: 403 });
    expect(await view.after(() => state.rows.push('b'))).toBe('You do not have access to this.');
  });

  it('follows the field through a refresh, its failure and a retry', async () => {
    configure(provideStatefulView(withRetry({ attempts: 1 })));
    const view = show();
    view.load(1, of(['a']));
    view.load(1);
    expect(await view.after(() => state.rows.push('b'))).toBe('a,b');
    await backend.fail({ status: 503 });
    expect(await view.after(() => state.rows.push('c'))).toContain('a,b,cCould not update.');
    await tick(2000);
    await backend.reply(['d']);
    expect(view.text()).toBe('d');
  });

  it('is loading, and not empty, when the class clears its field for a request', async () => {
    const view = show();
    view.load(1, of(['a']));
    await settle();
    expect(await view.after(() => ((state.rows = []), view.load(1)))).toBe('Loading…');
  });

  it('lets the request give something else, also as a Result', async () => {
    const view = show();
    backend.request$
      .pipe(
        map((body) => ({ body })),
        toResult(),
        view.orders.track(),
      )
      .subscribe((result) => result.status === 'success' && (state.rows = result.value.body));
    await settle();
    expect(view.text()).toBe('Loading…');
    await backend.reply(['a']);
    expect([view.text(), view.orders.value()]).toEqual(['a', ['a']]);
  });

  it('has the rows although the subscriber leaves on them, or awaits them', async () => {
    const view = show();
    backend.request$.pipe(view.orders.track(), first()).subscribe((rows) => (state.rows = rows));
    await backend.reply(['a']);
    expect(view.text()).toBe('a');
    void firstValueFrom(backend.request$.pipe(view.orders.track())).then(
      (rows) => (state.rows = rows),
    );
    await backend.reply(['b']);
    expect(view.text()).toBe('b');
  });

  for (const [next, shown] of [
    [1, 'a'],
    [2, 'Loading…'],
  ] as const) {
    it(`shows "${shown}" when the subscriber of key 1 calls with key ${next}`, async () => {
      const view = show();
      of(['a'])
        .pipe(view.orders.track({ key: 1 }))
        .subscribe((rows) => ((state.rows = rows), view.load(next)));
      await settle();
      expect([view.text(), view.orders.loading()]).toEqual([shown, true]);
    });
  }

  it('follows a signal with no check of the view, and with no view', async () => {
    const rows = signal<string[]>([]);
    const orders = TestBed.runInInjectionContext(() => trackedLoad({ value: rows }));
    of(1).pipe(orders.track()).subscribe();
    await settle();
    rows.set(['a']);
    await settle();
    expect(orders.state()).toBe('content');
  });

  it('judges a row again that has changed in place', async () => {
    const rows = [{ done: false }];
    const view = show('<p *statefulView="orders">Some</p>', {
      value: () => rows,
      hasContent: () => !rows[0].done,
    });
    view.load(1, of([]));
    await settle();
    expect([view.text(), await view.after(() => (rows[0].done = true))]).toEqual(['Some', EMPTY]);
  });

  it('judges a page again whose list has grown in place', async () => {
    const page = { items: [] as string[] };
    const view = show(
      '<p *statefulView="orders; hasContent: any">Some</p>',
      { value: () => page },
      () => ({
        any: () => page.items.length > 0,
      }),
    );
    view.load(1, of([]));
    await settle();
    expect([view.text(), await view.after(() => page.items.push('a'))]).toEqual([EMPTY, 'Some']);
  });

  for (const [what, value] of Object.entries({
    'a list': () => state.rows.filter(Boolean),
    'its rows': () => state.rows.map((row) => [row]),
  })) {
    it(`comes to rest with a function that makes ${what} anew`, async () => {
      const view = show(`{{ orders.value()?.length }} ${LIST}${LIST}`, { value });
      view.load(1, of(['a']));
      expect(await view.after(() => state.rows.push('b'))).toBe('2 a,ba,b');
      const last = view.orders.value();
      await view.after(() => undefined);
      expect(view.orders.value()).toBe(last);
    });
  }

  it('uncovers an overlay when the class adds a row', async () => {
    const view = show('<div [statefulOverlay]="orders"></div>');
    view.load(1, of([]));
    await settle();
    expect([view.text(), await view.after(() => state.rows.push('a'))]).toEqual([EMPTY, '']);
  });

  it('keeps an update() only if it writes the field', async () => {
    const view = show();
    view.load(1, of(['a']));
    expect(await view.after(() => view.orders.update(() => ['b']))).toBe('a');
    expect(await view.after(() => view.orders.update(() => (state.rows = ['c'])))).toBe('c');
  });

  it('fails, and reports it once, when the function throws', async () => {
    const fault = new TypeError('No page.');
    const view = show(LIST, {
      value: () => {
        if (state.rows.length > 1) throw fault;
        return state.rows;
      },
    });
    view.load(1, of(['a']));
    expect(await view.after(() => state.rows.push('b'))).toBe('Something went wrong.');
    await view.after(() => undefined);
    expect(takeErrors()).toEqual([fault]);
  });

  it('names a value that is no function', () => {
    expect(() => show(LIST, { value: [] })).toThrowError(/"value" must be a function/);
  });
});
