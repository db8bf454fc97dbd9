import { httpResource } from '@angular/common/http';
import { inject, signal } from '@angular/core';
import {
  QueryClient,
  injectQuery,
  provideTanStackQuery,
} from '@tanstack/angular-query-experimental';
import {
  StatefulViewScope,
  action,
  combine,
  fromQuery,
  loadEach,
  provideStatefulView,
  stateful,
  trackedLoad,
  withScope,
} from 'ngx-stateful-view';
import { Observable, of } from 'rxjs';
import { Backend } from '../../test-support/backend';
import { settle } from '../../test-support/clock';
import { provideBackend } from '../../test-support/http';
import { PLACES } from '../../test-support/places';
import { configure, render, renderView, takeMessages } from '../../test-support/render';

describe("a controller's reload()", () => {
  let backend: Backend<unknown>;
  beforeEach(() => {
    backend = new Backend();
    configure(provideBackend(backend), provideTanStackQuery(new QueryClient()));
  });
  const connect = (make: () => unknown) =>
    render('', () => ({ load: stateful(make() as never) })).host.load;
  const reload = (load) => (load.reload(), settle());

  for (const [place, { wrap, pick }] of Object.entries(PLACES)) {
    it(`replaces the running refresh of a resource ${place}`, async () => {
      const load = connect(() => wrap(httpResource(() => '/wines')));
      await backend.reply('a');
      await reload(load);
      await reload(load);
      expect([backend.requests, backend.live, pick(load.value())]).toEqual([3, 1, 'a']);
      await backend.reply('abc');
      expect([pick(load.value()), load.loading()]).toEqual(['abc', false]);
    });

    it(`starts the first load of a resource ${place} again once, and refreshes after more`, async () => {
      const load = connect(() => wrap(httpResource(() => '/wines')));
      await settle();
      for (let times = 0; times < 4; times++) await reload(load);
      expect([backend.requests, backend.live, load.state()]).toEqual([2, 1, 'loading']);
      await backend.reply('a');
      expect([backend.requests, pick(load.value())]).toEqual([3, 'a']);
      await backend.reply('abcd');
      expect([backend.requests, pick(load.value())]).toEqual([3, 'abcd']);
    });
  }

  it('asks a query again whose first load it could only have joined', async () => {
    const load = connect(() =>
      fromQuery(injectQuery(() => ({ queryKey: [1], queryFn: () => backend.fetch() }))),
    );
    await settle();
    await reload(load);
    await backend.reply('old');
    await backend.reply('new');
    expect([load.value(), backend.requests]).toEqual(['new' as never, 2]);
  });

  const completed = (options = {}) => {
    const load = trackedLoad<string>(options);
    of('a').pipe(load.track()).subscribe();
    return load;
  };
  const stuck = {
    'a tracked load that has completed': () => completed(),
    'a combination with one': () => combine({ it: completed(), other: of(1) }),
    'a signal': () => signal('a'),
  };
  for (const [name, make] of Object.entries(stuck)) {
    it(`is an error that names onReload, on ${name}`, async () => {
      await reload(connect(make));
      expect(takeMessages()).toEqual([jasmine.stringContaining('onReload')]);
    });
  }

  it('is no error with onReload, before the first call, or from the scope', async () => {
    configure(provideStatefulView(withScope()));
    const onReload = jasmine.createSpy();
    await reload(connect(() => completed({ onReload })));
    await reload(connect(() => trackedLoad()));
    await reload(
      renderView(() => ({ source: completed(), scope: inject(StatefulViewScope) })).host.scope,
    );
    expect([onReload.calls.count(), takeMessages()]).toEqual([1, []]);
  });

  it('subscribes again to a trigger of loadEach that has failed', async () => {
    const view = renderView({ source: loadEach(backend.request$, (id) => of(`wine ${id}`)) });
    await backend.fail('down');
    await view.click();
    await backend.reply(7);
    expect(view.text()).toBe('wine 7');
  });
});

describe("update() in an action's onSuccess", () => {
  for (const [place, { wrap, pick, lift }] of Object.entries(PLACES)) {
    for (const movesOn of [false, true]) {
      it(`${movesOn ? "reloads another owner's" : 'edits the'} list ${place}`, async () => {
        const [lists, writes, cellar] = [new Backend<string[]>(), new Backend(), signal(1)];
        const { list, add } = render('', () => {
          const list = stateful(wrap(loadEach(cellar, () => lists.request$)) as Observable<object>);
          const onSuccess = () => list.update(lift((rows) => [...rows, 'new']) as never);
          return { list, add: action(() => writes.request$, { onSuccess }) };
        }).host;
        await lists.reply(['a']);
        void add.run();
        if (movesOn) cellar.set(2);
        await lists.reply(['b']);
        await writes.reply('ok');
        expect([pick(list.value()), lists.live]).toEqual(movesOn ? [['b'], 1] : [['a', 'new'], 0]);
      });
    }
  }
});
