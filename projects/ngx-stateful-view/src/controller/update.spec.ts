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
  fromState,
  loadEach,
  provideStatefulView,
  stateful,
} from 'ngx-stateful-view';
import { Subject, firstValueFrom, of } from 'rxjs';
import { Backend } from '../../test-support/backend';
import { settle, useFakeClock } from '../../test-support/clock';
import { component, configure, render, renderView } from '../../test-support/render';

describe('update', () => {
  useFakeClock();
  let backend: Backend<string[]>;
  beforeEach(() => {
    backend = new Backend();
    configure(
      provideTanStackQuery(new QueryClient()),
      provideStatefulView({ onError: () => undefined }),
    );
  });
  const add = (rows) => [...rows, 'new'];

  const kinds = {
    'an Observable': () => backend.request$,
    'a resource': () => resource({ loader: ({ abortSignal }) => backend.fetch(abortSignal) }),
    'a query': () =>
      fromQuery(
        injectQuery(() => ({ queryKey: [1], queryFn: () => backend.fetch(), retry: false })),
      ),
    loadEach: () => loadEach(of(1), () => backend.request$),
  };
  for (const [kind, make] of Object.entries(kinds)) {
    describe(`on ${kind}`, () => {
      async function renderRows() {
        const view = renderView(() => ({ source: stateful(make()) }));
        await backend.reply(['a']);
        const load = view.host.source as StatefulViewController<string[]>;
        const edit = async (change) => (load.update(change), await settle(), view.text());
        return { ...view, edit };
      }

      it('adds a row in the same nodes, until the next value, even an equal one', async () => {
        const view = await renderRows();
        const content = view.query('p');
        expect([await view.edit(add), view.query('p'), backend.requests]).toEqual([
          'a,new',
          content,
          1,
        ]);
        await view.click('.reload');
        expect(view.text()).toBe('a,new refreshing');
        await backend.reply(['a']);
        expect(view.text()).toBe('a');
      });

      it('shows empty when the last row is deleted, and adds to that', async () => {
        const view = await renderRows();
        expect([await view.edit(() => []), await view.edit(add)]).toEqual(['empty', 'new']);
      });

      it('starts a refresh again, and keeps the edit when that fails', async () => {
        const view = await renderRows();
        await view.click('.reload');
        expect([await view.edit(add), backend.requests]).toEqual(['a,new refreshing', 3]);
        await backend.fail(new Error('x'));
        expect(view.text()).toBe('a,new x');
        expect(await view.edit(add)).toBe('a,new,new x');
      });
    });
  }

  it('ignores the older reply of a request that could not be stopped', async () => {
    const replies = [new Subject(), new Subject(), new Subject()];
    const pending = [...replies];
    const view = renderView(() => ({ source: stateful(() => firstValueFrom(pending.shift()!)) }));
    replies[0].next(['a']);
    await settle();
    await view.click('.reload');
    view.host.source.update(add);
    replies[1].next(['a']);
    await settle();
    expect(view.text()).toBe('a,new refreshing');
  });

  it('starts the first load again, and has no value to call the function with', () => {
    const edit = jasmine.createSpy();
    renderView(() => ({ source: stateful(backend.request$) })).host.source.update(edit);
    expect([edit.calls.count(), backend.requests]).toEqual([0, 2]);
  });

  it('shows in every view of a shared controller, from inside one of them', async () => {
    const Add = component(
      '<button (click)="load.update(add)"></button>',
      () => ({ load: inject(StatefulViewController), add }),
      { selector: 'app-add' },
    );
    const view = render(
      `<p *statefulView="load as rows">{{ rows }}<app-add /></p>
       <p *statefulView="load as rows">:{{ rows.length }}</p>`,
      () => ({ load: stateful(of(['a'])) }),
      { imports: [Add] },
    );
    await view.click();
    expect(view.text()).toBe('a,new:2');
  });

  it("stays on a state object until that one's value changes", async () => {
    const state = signal({ value: ['a'], loading: false, error: '' });
    const view = renderView(() => ({ source: stateful(fromState(state)) }));
    view.host.source.update(add);
    state.update((last) => ({ ...last, error: 'x' }));
    await settle();
    expect(view.text()).toBe('a,new x');
    state.set({ value: ['b'], loading: false, error: '' });
    await settle();
    expect(view.text()).toBe('b');
  });

  it('stays on a combination while its parts refresh', async () => {
    const { source } = renderView(() => ({
      source: stateful(combine({ rows: backend.request$ })),
    })).host;
    await backend.reply(['a']);
    source.reload();
    source.update(({ rows }) => ({ rows: add(rows) }));
    await backend.fail('x');
    expect([source.value(), backend.requests]).toEqual([{ rows: ['a', 'new'] }, 3]);
  });

  it('names an argument that is no function, and loses nothing when one throws', () => {
    const { source } = renderView(() => ({ source: stateful(of('a')) })).host;
    expect(() => source.update('b' as never)).toThrowError(/needs a function/);
    expect(() => source.update(() => JSON.parse('{'))).toThrowError(SyntaxError);
    expect(source.value()).toBe('a');
  });
});
