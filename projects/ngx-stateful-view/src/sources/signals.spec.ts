import { Component, computed, input, resource, signal } from '@angular/core';
import { rxResource } from '@angular/core/rxjs-interop';
import {
  QueryClient,
  injectQuery,
  keepPreviousData,
  provideTanStackQuery,
} from '@tanstack/angular-query-experimental';
import { StatefulView, fromQuery, stateful } from 'ngx-stateful-view';
import { of } from 'rxjs';
import { Backend } from '../../test-support/backend';
import { settle, useFakeClock } from '../../test-support/clock';
import {
  PLACEHOLDERS,
  configure,
  render,
  renderView,
  takeMessages,
} from '../../test-support/render';

describe('a signal as a source', () => {
  it('is followed through loading, content, a throw and back', async () => {
    const step = signal(0);
    const source = computed(() => {
      if (step() === 1) throw 'x';
      return step() ? 'a' : undefined;
    });
    const view = renderView({ source });
    expect(view.text()).toBe('loading');
    step.set(1);
    await settle();
    expect(view.text()).toBe('error x');
    step.set(2);
    await settle();
    expect(view.text()).toBe('a');
  });

  it('does not fail for a view that its parent is about to remove', async () => {
    const user = signal<{ name: string } | null>({ name: 'Ann' });
    const onError = jasmine.createSpy();
    const name = computed(() => user()!.name);
    render('@if (user()) { <p *statefulView="name; onError: onError"></p> }', {
      user,
      name,
      onError,
    });
    user.set(null);
    await settle();
    expect(onError).not.toHaveBeenCalled();
  });

  it('may depend on a required input, also through stateful()', async () => {
    @Component({
      selector: 'app-child',
      imports: [StatefulView],
      template:
        '<p *statefulView="a as value">{{ value }}</p><p *statefulView="b as value">{{ value }}</p>',
    })
    class Child {
      readonly id = input.required<string>();
      readonly a = stateful(rxResource({ params: this.id, stream: ({ params }) => of(params) }));
      readonly b = stateful(() => of(this.id()), { key: this.id });
    }
    const id = signal('1');
    const view = render('<app-child [id]="id()" />', { id }, { imports: [Child] });
    await settle();
    expect(view.text()).toBe('11');
    id.set('2');
    await settle();
    expect(view.text()).toBe('22');
  });
});

describe('a source with parameters', () => {
  useFakeClock();
  let backend: Backend;
  beforeEach(() => {
    backend = new Backend();
    configure(provideTanStackQuery(new QueryClient()));
  });

  const query = (id, options = {}) =>
    injectQuery(() => ({
      queryKey: [id()],
      queryFn: () => backend.fetch(),
      enabled: id() !== undefined,
      retry: false,
      ...options,
    }));
  const kinds = {
    resource: (id) => resource({ params: id, loader: () => backend.fetch() }),
    query: (id) => fromQuery(query(id)),
  };

  for (const [kind, make] of Object.entries(kinds)) {
    it(`is idle while a ${kind} has none`, async () => {
      const id = signal<number | undefined>(undefined);
      const view = renderView(() => ({ source: make(id) }));
      expect(view.text()).toBe('idle');
      id.set(1);
      await backend.reply('a');
      id.set(undefined);
      await settle();
      expect(view.text()).toBe('idle');
    });

    for (const [keys, shown] of [
      ['', 'loading'],
      ['key: 1', 'a refreshing'],
    ]) {
      it(`shows "${shown}" when a ${kind} gets new ones, with "${keys}"`, async () => {
        const id = signal(1);
        const view = renderView(() => ({ source: make(id) }), keys);
        await backend.reply('a');
        id.set(2);
        await settle();
        expect(view.text()).toBe(shown);
      });
    }

    it(`forgets the error when a ${kind} gets new ones`, async () => {
      const id = signal(1);
      const view = render(
        `<p *statefulView="source; loading: any; error: any"></p>
         <ng-template #any let-state="state" let-error="error">{{ state }} {{ error }}</ng-template>`,
        () => ({ source: make(id) }),
      );
      await backend.fail('x');
      expect(view.text()).toBe('error x');
      id.set(2);
      await settle();
      expect(view.text()).toBe('loading');
    });
  }

  it("shows a query's placeholder data as a refresh", async () => {
    const id = signal(1);
    const view = renderView(() => ({
      source: fromQuery(query(id, { placeholderData: keepPreviousData })),
    }));
    await backend.reply('a');
    id.set(2);
    await settle();
    expect(view.text()).toBe('a refreshing');
  });

  it('points to fromQuery() when a bare query is bound', () => {
    renderView(() => ({ source: query(() => 1) }));
    expect(takeMessages()).toEqual([jasmine.stringContaining('Bind fromQuery(query)')]);
  });

  it("keeps a resource's own Error, with its cause", async () => {
    const onError = jasmine.createSpy();
    const error = new Error('404', { cause: 404 });
    renderView(() => ({ source: kinds.resource(() => 1), onError }), 'onError: onError');
    await backend.fail(error);
    expect(onError.calls.argsFor(0)[0]).toBe(error);
  });

  it('shows the value of a resource that is already reloading', async () => {
    const shown = signal(false);
    const view = render(
      `@if (shown()) { <p *statefulView="source as value; loading: wait">{{ value }}</p> }${PLACEHOLDERS}`,
      () => ({ shown, source: kinds.resource(() => 1) }),
    );
    await backend.reply('a');
    view.host.source.reload();
    shown.set(true);
    await settle();
    expect(view.text()).toBe('a');
  });

  it("shows a resource's default in none of its views after a cancel", async () => {
    const late = signal(false);
    const view = render(
      `@for (each of late() ? [1, 2, 3] : [1, 2]; track each) {
         <p *statefulView="source as value; loading: any; idle: any">{{ value }};</p>
       }
       <ng-template #any let-state="state" let-cancel="cancel" let-reload="reload">
         <a (click)="cancel()"></a><b (click)="reload()">{{ state }};</b>
       </ng-template>`,
      () => ({
        late,
        source: rxResource({ stream: () => backend.request$, defaultValue: 'default' }),
      }),
    );
    await view.click('a');
    late.set(true);
    await settle();
    expect([view.text(), backend.live]).toEqual(['idle;idle;idle;', 0]);
    await view.click('b');
    await view.click('a');
    expect(view.text()).toBe('idle;idle;idle;');
    await view.click('b');
    await backend.reply('default');
    expect(view.text()).toBe('default;default;default;');
  });

  it('shows a value that is set on a resource by hand', async () => {
    const view = renderView(() => ({ source: kinds.resource(() => 1) }));
    view.host.source.set('local');
    await settle();
    expect(view.text()).toBe('local');
  });
});
