import { inject, resource, signal } from '@angular/core';
import {
  QueryClient,
  injectQuery,
  provideTanStackQuery,
} from '@tanstack/angular-query-experimental';
import {
  StatefulViewController,
  combine,
  fromQuery,
  loadEach,
  provideStatefulView,
  stateful,
} from 'ngx-stateful-view';
import { BehaviorSubject, Subject, of } from 'rxjs';
import { Backend } from '../../test-support/backend';
import { settle, useFakeClock } from '../../test-support/clock';
import { PLACES } from '../../test-support/places';
import { component, configure, render, renderView } from '../../test-support/render';

describe('an edit', () => {
  useFakeClock();
  let backend: Backend<string[]>;
  const id = signal(1);
  const add = (rows) => [...rows, 'new'];
  beforeEach(() => {
    backend = new Backend();
    id.set(1);
    configure(
      provideTanStackQuery(new QueryClient()),
      provideStatefulView({ onError: () => undefined }),
    );
  });
  const controllerOf = (make: () => unknown, options = {}): StatefulViewController<unknown> =>
    renderView(() => ({ source: stateful(make() as never, options) })).host.source;

  const owned = {
    loadEach: () => loadEach(id, () => backend.request$),
    'a resource': () =>
      resource({ params: id, loader: ({ abortSignal }) => backend.fetch(abortSignal) }),
    'a query': () =>
      fromQuery(
        injectQuery(() => ({ queryKey: [id()], queryFn: () => backend.fetch(), retry: false })),
      ),
  };

  for (const [place, { wrap, pick, lift }] of Object.entries(PLACES)) {
    for (const [kind, make] of Object.entries(owned)) {
      describe(`of ${kind} ${place}`, () => {
        it('that comes late lands on its own record, and never on the next', async () => {
          const load = controllerOf(() => wrap(make()));
          await backend.reply(['a']);
          const update = load.updater();
          load.reload();
          await backend.reply(['b']);
          update(lift(add));
          expect(pick(load.value())).toEqual(['b', 'new']);
          id.set(2);
          await backend.reply(['c']);
          const requests = backend.requests;
          update(lift(add));
          await settle();
          expect([pick(load.value()), backend.requests]).toEqual([['c'], requests]);
        });

        it('during the first load never lets the older reply show', async () => {
          const load = controllerOf(() => wrap(make()));
          await settle();
          load.update(lift(add));
          // A query cannot be interrupted before it has data, so it asks again afterwards.
          if (kind === 'a query') await backend.reply(['older']);
          await settle();
          expect([load.state(), backend.requests, backend.live]).toEqual(['loading', 2, 1]);
          await backend.reply(['a', 'new']);
          expect(pick(load.value())).toEqual(['a', 'new']);
        });
      });
    }

    it(`is void after reset(), for a source ${place}, which a reload brings back`, async () => {
      const load = controllerOf(() => wrap(backend.request$));
      await backend.reply(['a']);
      const update = load.updater();
      load.reset();
      expect([load.state(), backend.live]).toEqual(['idle', 0]);
      load.reload();
      await backend.reply(['b']);
      update(lift(add));
      expect(pick(load.value())).toEqual(['b']);
    });
  }

  it('sees an owner that no effect has passed on yet', async () => {
    const loads = [
      controllerOf(() => loadEach(id, (one) => of([one]))),
      controllerOf(() => () => of([id()]), { key: id }),
    ];
    const earlier = loads.map((load) => load.updater());
    id.set(2);
    earlier.forEach((update) => update(add));
    id.set(3);
    const later = loads.map((load) => load.updater());
    await settle();
    later.forEach((update) => update(add));
    expect(loads.map((load) => load.value())).toEqual([
      [3, 'new'],
      [3, 'new'],
    ]);
  });

  it('belongs to the key, not to the page', async () => {
    const load = controllerOf(() => loadEach(id, (page) => of([page]), { key: () => 'all' }));
    const update = load.updater();
    id.set(2);
    update(add);
    expect(load.value()).toEqual([2, 'new']);
  });

  it('reaches a shared controller from a view that has gone', async () => {
    const shown = signal(true);
    let update;
    const Row = component('', () => ((update = inject(StatefulViewController).updater()), {}), {
      selector: 'app-row',
    });
    const { host } = render(
      '@if (shown()) { <app-row *statefulView="load" /> }',
      () => ({ shown, load: stateful(of(['a'])) }),
      { imports: [Row] },
    );
    shown.set(false);
    await settle();
    update(add);
    expect(host.load.value()).toEqual(['a', 'new']);
  });

  describe('of a combination', () => {
    it('stays until its own part emits', () => {
      const [rows, count] = [new BehaviorSubject(['a']), new BehaviorSubject(1)];
      const load = controllerOf(() => combine({ rows, count }));
      load.update((all) => ({ ...all, rows: add(all['rows']) }));
      count.next(2);
      expect(load.value()).toEqual({ rows: ['a', 'new'], count: 2 });
      rows.next(['b']);
      expect(load.value()).toEqual({ rows: ['b'], count: 2 });
    });

    it('starts a part again that runs behind the failure of another', async () => {
      const other = new Backend();
      const load = controllerOf(() => combine({ rows: backend.request$, other: other.request$ }));
      await backend.reply(['a']);
      await other.reply('b');
      load.reload();
      await other.fail('x');
      load.update((all) => ({ ...all, rows: add(all['rows']) }));
      expect([backend.requests, other.requests]).toEqual([3, 2]);
    });
  });

  it("is not needed to keep the last owner's part out after reset()", async () => {
    const [user, count] = [new Subject(), signal(1)];
    const load = controllerOf(() => combine({ user, count }));
    user.next('Ann');
    load.reset();
    count.set(2);
    await settle();
    expect([load.state(), load.value()]).toEqual(['idle', undefined]);
    load.reload();
    user.next('Bob');
    expect(load.value()).toEqual({ user: 'Bob', count: 2 });
  });
});
