import { Component, inject, input, signal } from '@angular/core';
import { ActivatedRoute, provideRouter, withComponentInputBinding } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import {
  StatefulView,
  combine,
  loadEach,
  provideStatefulView,
  stateful,
  withDefaultViews,
} from 'ngx-stateful-view';
import { Subject, defer, of } from 'rxjs';
import { Backend } from '../../test-support/backend';
import { settle } from '../../test-support/clock';
import { configure, renderView, takeMessages } from '../../test-support/render';

describe('loadEach', () => {
  let backend: Backend;
  let asked: unknown[];
  let trigger: Subject<string>;
  const get = (id: unknown) => (asked.push(id), backend.request$);
  const next = (parameter: string) => (trigger.next(parameter), settle());
  beforeEach(() => {
    [backend, asked, trigger] = [new Backend(), [], new Subject()];
    configure(provideStatefulView({ onError: () => undefined }, withDefaultViews()));
  });

  @Component({
    imports: [StatefulView],
    template: '<p *statefulView="person as name">{{ name }}</p>',
  })
  class ByRoute {
    readonly person = loadEach(inject(ActivatedRoute).paramMap, (params) => get(params.get('id')));
  }
  @Component({
    imports: [StatefulView],
    template: '<p *statefulView="person as name">{{ name }}</p>',
  })
  class ByInput {
    readonly id = input.required<string>();
    readonly person = stateful(loadEach(this.id, get));
  }

  for (const [how, component] of Object.entries({ ActivatedRoute: ByRoute, 'an input': ByInput })) {
    it(`goes from Ann over a missing Bob to Cy, through ${how}`, async () => {
      configure(provideRouter([{ path: ':id', component }], withComponentInputBinding()));
      const router = await RouterTestingHarness.create();
      router.fixture.autoDetectChanges();
      const seen: string[] = [];
      for (const [id, name] of [['ann', 'Ann'], ['bob'], ['cy', 'Cy']]) {
        await router.navigateByUrl(`/${id}`);
        await settle();
        seen.push(router.routeNativeElement!.textContent!);
        await (name ? backend.reply(name) : backend.fail({ status: 404 }));
        seen.push(router.routeNativeElement!.textContent!);
      }
      expect(seen).toEqual([
        'Loading…',
        'Ann',
        'Loading…',
        'This could not be found.',
        'Loading…',
        'Cy',
      ]);
      expect(asked).toEqual(['ann', 'bob', 'cy']);
    });
  }

  it('is idle until the first parameter, and for null', async () => {
    const view = renderView({ source: loadEach(trigger, (term) => (term ? get(term) : null)) });
    expect(view.text()).toBe('idle');
    await next('a');
    await next('');
    expect([view.text(), backend.live]).toEqual(['idle', 0]);
  });

  it('is idle while a signal is undefined', async () => {
    const id = signal<string | undefined>(undefined);
    const view = renderView({ source: loadEach(id, get) });
    expect([view.text(), asked]).toEqual(['idle', []]);
    id.set('a');
    await backend.reply('A');
    id.set(undefined);
    await settle();
    expect(view.text()).toBe('idle');
  });

  it('asks for the last term once on Retry, and leaves the trigger alone', async () => {
    const subscribe = jasmine.createSpy().and.returnValue(trigger);
    const view = renderView({ source: loadEach(defer(subscribe), get) });
    await next('a');
    await next('ab');
    await backend.fail('x');
    await view.click();
    expect([asked, backend.live, subscribe.calls.count()]).toEqual([['a', 'ab', 'ab'], 1, 1]);
  });

  it('keeps the content for a parameter with the same key', async () => {
    const view = renderView({ source: loadEach(trigger, get, { key: (page) => page[0] }) });
    await next('a1');
    await backend.reply('A1');
    await next('a2');
    expect(view.text()).toBe('A1 refreshing');
    await backend.fail('x');
    expect(view.text()).toMatch(/^A1 x /);
    await next('b1');
    expect(view.text()).toBe('loading');
  });

  it('makes new nodes for a parameter that is answered at once', async () => {
    const view = renderView({ source: loadEach(trigger, (id) => of(id)) });
    await next('a');
    const content = view.query('p');
    await next('b');
    expect([view.text(), content.isConnected]).toEqual(['b', false]);
  });

  it('aborts on the next parameter, on cancel and on destroy, and outlives the cancel', async () => {
    const aborts: AbortSignal[] = [];
    const view = renderView(() => ({
      source: stateful(loadEach(trigger, (_, abort) => (aborts.push(abort), backend.fetch()))),
    }));
    const aborted = () => aborts.map((abort) => Number(abort.aborted)).join('');
    await next('a');
    await next('b');
    expect(aborted()).toBe('10');
    view.host.source.cancel();
    await next('c');
    expect(aborted()).toBe('110');
    view.fixture.destroy();
    expect([aborted(), trigger.observed]).toEqual(['111', false]);
  });

  it('loads a combination for each parameter, and serves as a part of one', async () => {
    const inner = loadEach(trigger, (id) => combine({ id: of(id), name: get(id) }));
    const { host } = renderView(() => ({ source: stateful(combine({ inner })) }));
    await next('a');
    await backend.reply('Ann');
    expect(host.source.value()).toEqual({ inner: { id: 'a', name: 'Ann' } });
    await next('b');
    expect([host.source.state(), host.source.value()]).toEqual(['loading', undefined]);
  });

  it('goes on after its function has thrown', async () => {
    const start = (id: string) => {
      if (id === 'a') throw 'x';
      return of(id);
    };
    const view = renderView({ source: loadEach(trigger, start) });
    await next('a');
    expect(view.text()).toBe('error x');
    await next('b');
    expect(view.text()).toBe('b');
  });

  it('shows the failure of its trigger, without the content', async () => {
    const view = renderView({ source: loadEach(trigger, (id) => of(id)) });
    await next('a');
    trigger.error('x');
    await settle();
    expect(view.text()).toBe('error x');
  });

  it('names what is wrong with its arguments, and with what its function returns', () => {
    expect(() => loadEach('a' as never, get)).toThrowError(/an Observable or a signal/);
    expect(() => loadEach(trigger, of(1) as never)).toThrowError(/a function that starts a load/);
    renderView({ source: loadEach(of(1), () => [] as never) });
    expect(takeMessages()).toEqual([jasmine.stringContaining('an array is not a source')]);
  });
});
