import { inject, runInInjectionContext, EnvironmentInjector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { MatDialog } from '@angular/material/dialog';
import {
  ActivatedRoute,
  BaseRouteReuseStrategy,
  RouteReuseStrategy,
  RouterOutlet,
  provideRouter,
} from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { combine, fromState, loadEach, stateful, toResult, trackedLoad } from 'ngx-stateful-view';
import { BehaviorSubject, combineLatest, defer, map, of, startWith, switchMap, take } from 'rxjs';
import { Backend } from '../../../test-support/backend';
import { settle } from '../../../test-support/clock';
import {
  ALL_VIEWS,
  PLACEHOLDERS,
  component,
  configure,
  renderView,
} from '../../../test-support/render';

describe('the route as an owner', () => {
  let backend: Backend;
  let asked: string[];
  let router: RouterTestingHarness;
  beforeEach(() => ([backend, asked] = [new Backend(), []]));

  const get = (id) => defer(() => (asked.push(id), backend.request$));
  const byId = (route: ActivatedRoute) => route.params.pipe(switchMap(({ id }) => get(id)));
  const page = (make: (route: ActivatedRoute) => unknown, keys = '') =>
    component(
      `<p *statefulView="source as value; ${ALL_VIEWS}; let cancel = cancel; let reload = reload ${keys}">
         {{ value.it ?? value }}<input /><a (click)="reload(); cancel()"></a>
       </p>${PLACEHOLDERS}<router-outlet />`,
      () => ({ source: make(inject(ActivatedRoute)) }),
      { imports: [RouterOutlet] },
    );
  const text = () => router.fixture.nativeElement.textContent.trim();
  const query = (selector: string) => router.fixture.nativeElement.querySelector(selector);
  const go = async (url: string) => (await router.navigateByUrl(url), settle());
  async function start(routes, url: string, ...providers: unknown[]) {
    configure(provideRouter(routes), ...providers);
    router = await RouterTestingHarness.create();
    router.fixture.autoDetectChanges();
    await go(url);
    await backend.reply('first');
  }

  const sources = {
    params: byId,
    paramMap: (route) =>
      route.paramMap.pipe(switchMap((params: Map<string, string>) => get(params.get('id')))),
    'toResult() inside': (route) =>
      route.params.pipe(switchMap(({ id }) => get(id).pipe(toResult()))),
    'toResult() outside': (route) => byId(route).pipe(toResult()),
    'take(1)': (route) =>
      route.params.pipe(
        take(1),
        switchMap(({ id }) => get(id)),
      ),
    'the query too': (route) =>
      combineLatest([route.params, route.queryParams]).pipe(
        switchMap(([params]) => get(params!['id'])),
      ),
    'a loader': (route) => () => byId(route),
    'a shared controller': (route) => stateful(byId(route)),
    'inside loadEach': (route) => loadEach(of('tab'), () => byId(route)),
    'inside loadEach of the params': (route) => loadEach(route.params, () => byId(route)),
    'a combination': (route) => combine({ it: byId(route), other: of(1) }),
    fromState: (route) =>
      fromState(
        byId(route).pipe(
          map((value) => ({ value, loading: false, error: null })),
          startWith({ value: '', loading: true, error: null }),
        ),
      ),
  };
  for (const [name, make] of Object.entries(sources)) {
    it(`never shows the last record, and lives on after a failure: ${name}`, async () => {
      await start([{ path: ':id', component: page(make) }], '/1?from=1');
      const seen = [text()];
      await go('/2?from=2');
      seen.push(text());
      await backend.fail('down');
      seen.push(text());
      await go('/3');
      seen.push(text());
      await backend.reply('third');
      expect([...seen, text()]).toEqual(['first', 'loading', 'error down', 'loading', 'third']);
      expect(asked).toEqual(['1', '2', '3']);
    });
  }

  it('drops the record also after its refresh was cancelled', async () => {
    await start([{ path: ':id', component: page(byId) }], '/1');
    query('a').click();
    await go('/2');
    await backend.reply('second');
    expect(text()).toBe('second');
  });

  it('keeps the nodes for a query, a matrix parameter and a child route', async () => {
    const children = [{ path: 'tab/:tab', component: component('', () => ({})) }];
    await start([{ path: ':id', component: page(byId), children }], '/1');
    const input = query('input');
    for (const url of ['/1?a=1', '/1/tab/a', '/1/tab/b', '/1;b=2']) await go(url);
    expect([text(), query('input')]).toEqual(['first', input]);
  });

  const nested = (make) => [
    {
      path: 'shop/:shop',
      component: component('<router-outlet />', () => ({}), { imports: [RouterOutlet] }),
      children: [{ path: ':id', component: page(make) }],
    },
  ];

  it("goes by a parent's path, if that is all that it reads", async () => {
    await start(
      nested((route) => route.parent.params.pipe(switchMap(({ shop }) => get(shop)))),
      '/shop/a/1',
    );
    await go('/shop/a/2');
    expect(text()).toBe('first');
    await go('/shop/b/2');
    expect([text(), asked]).toEqual(['loading', ['a', 'b']]);
  });

  it('asks once, with all the new parameters, when parent and child change', async () => {
    const both = (route: ActivatedRoute) =>
      combineLatest([route.parent!.params, route.params]).pipe(
        switchMap(([{ shop }, { id }]) => get(shop + id)),
      );
    await start(nested(both), '/shop/a/1');
    await go('/shop/b/2');
    expect([text(), asked]).toEqual(['loading', ['a1', 'b2']]);
  });

  it('loads anew under another parent, although its own parameter is the same', async () => {
    await start(nested(byId), '/shop/a/1');
    await go('/shop/b/1');
    expect([text(), asked]).toEqual(['loading', ['1', '1']]);
  });

  const others = {
    'a source that does not read the route': [() => get('all'), ''],
    'a constant key': [byId, '; key: 0'],
    "loadEach's own key": [
      (route) => loadEach(route.params, () => get('any'), { key: () => 0 }),
      '',
    ],
    "track()'s own key": [
      (route) => {
        const load = trackedLoad<string>();
        byId(route).pipe(load.track()).subscribe();
        return load;
      },
      '',
    ],
  } as const;
  for (const [name, [make, keys]] of Object.entries(others)) {
    it(`leaves the nodes to ${name}`, async () => {
      await start([{ path: ':id', component: page(make, keys) }], '/1');
      const input = query('input');
      await go('/2');
      expect([text(), query('input')]).toEqual(['first', input]);
      expect(asked.length).toBe(name.includes('does not read') ? 1 : 2);
    });
  }

  it('keeps a detached page for its own record, and drops it for another', async () => {
    const stored = new Map();
    class Keeping extends BaseRouteReuseStrategy {
      override shouldDetach = (route) => route.routeConfig?.path === 'item/:id';
      override store = (route, handle) => void stored.set(route.routeConfig, handle);
      override shouldAttach = (route) => !!stored.get(route.routeConfig);
      override retrieve = (route) => stored.get(route.routeConfig) ?? null;
    }
    const routes = [
      { path: 'item/:id', component: page(byId) },
      { path: 'away', children: [] },
    ];
    await start(routes, '/item/1', { provide: RouteReuseStrategy, useValue: new Keeping() });
    const input = query('input');
    for (const url of ['/away', '/item/1']) await go(url);
    expect([text(), query('input')]).toEqual(['first', input]);
    for (const url of ['/away', '/item/2']) await go(url);
    expect([text(), asked]).toEqual(['loading', ['1', '2']]);
  });

  it('leaves a dialog and a root service alone, as their route is the root', async () => {
    await start([{ path: ':id', children: [] }], '/1');
    const rootParams = () => inject(ActivatedRoute).params.pipe(switchMap(() => get('root')));
    const service = runInInjectionContext(TestBed.inject(EnvironmentInjector), () =>
      stateful(rootParams()),
    );
    const dialog = TestBed.inject(MatDialog).open(
      component('<p *statefulView="source as value">{{ value }}</p>', () => ({
        source: rootParams(),
      })),
      { closeOnNavigation: false },
    );
    await backend.reply('kept');
    await go('/2');
    const shown = document.querySelector('mat-dialog-container')!.textContent;
    dialog.close();
    expect([shown, service.value(), asked.length]).toEqual(['kept', 'kept', 2]);
  });

  const stubs = {
    'a plain object': (params) => ({ params }),
    'an instance': (params) => Object.assign(Object.create(ActivatedRoute.prototype), { params }),
  };
  for (const [name, stub] of Object.entries(stubs)) {
    it(`follows the source as it is, with ${name} as a stub`, async () => {
      const params = new BehaviorSubject({ id: '1' });
      configure({ provide: ActivatedRoute, useValue: stub(params) });
      const view = renderView(() => ({ source: byId(inject(ActivatedRoute)) }));
      params.next({ id: '2' });
      await backend.reply('second');
      expect([view.text(), asked]).toEqual(['second', ['1', '2']]);
    });
  }
});
