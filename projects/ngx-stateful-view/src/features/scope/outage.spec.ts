import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { provideLocationMocks } from '@angular/common/testing';
import { effect, inject, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { MATERIAL_ANIMATIONS } from '@angular/material/core';
import { MatDialog } from '@angular/material/dialog';
import {
  BaseRouteReuseStrategy,
  RouteReuseStrategy,
  Router,
  RouterOutlet,
  provideRouter,
} from '@angular/router';
import {
  StatefulViewScope,
  provideStatefulView,
  stateful,
  withDefaultViews,
  withRetry,
  withScope,
  withText,
} from 'ngx-stateful-view';
import { StatefulOutageHarness } from 'ngx-stateful-view/testing';
import { trackAnnouncements } from '../../../test-support/announcements';
import { Backend } from '../../../test-support/backend';
import { drawn, settle, tick, useFakeClock } from '../../../test-support/clock';
import { component, configure, render, takeErrors } from '../../../test-support/render';
import { configureStock } from '../../../test-support/stock';

const DOWN = { status: 503 };
const TROUBLE = 'The server is having trouble. Try again in a moment.';
const notice = () => document.querySelector<HTMLElement>('[data-stateful-outage]');
const retries = () =>
  [...document.querySelectorAll('button')].filter((one) => /Retry/.test(one.textContent));

describe('an outage', () => {
  let a: Backend, b: Backend;
  beforeEach(() => ([a, b] = [new Backend(), new Backend()]));
  const TWO = '<p id="a" *statefulView="a">rows</p><p id="b" *statefulView="b">rows</p>';
  const renderTwo = (template = TWO, metadata = {}) =>
    render(template, () => ({ a: stateful(a.request$), b: stateful(b.request$) }), metadata);
  const failBoth = async (error: unknown = DOWN) => (await a.fail(error), b.fail(error));

  describe('with the stock setup', () => {
    useFakeClock();
    beforeEach(() => configureStock());

    it('is one notice with one Retry for eight regions, and is announced once', async () => {
      const announced = trackAnnouncements();
      const view = render(
        '@for (row of rows; track $index) { <p *statefulView="source">rows</p> }',
        {
          rows: Array(8),
          source: a.request$,
        },
      );
      await a.fail(DOWN);
      await tick(5000);
      expect([view.text(), notice()!.textContent, retries().length]).toEqual([
        'Not available'.repeat(8),
        `${TROUBLE}Retry`,
        1,
      ]);
      expect(announced).toEqual([TROUBLE]);

      retries()[0].click();
      await settle();
      expect([notice()!.textContent, a.requests]).toEqual([`${TROUBLE}Retrying…`, 16]);
      await a.reply('a');
      expect([view.text(), notice()]).toEqual(['rows'.repeat(8), null]);
    });

    it('leaves content with no notice of its own, and moves nothing', async () => {
      const view = renderTwo();
      await a.reply('a');
      await b.reply('b');
      const height = document.body.scrollHeight;
      TestBed.inject(StatefulViewScope).reload();
      await failBoth();
      expect([view.text(), retries().length, document.body.scrollHeight]).toEqual([
        'rowsrows',
        1,
        height,
      ]);
    });

    it('gives the last failure its view, its Retry and the focus back', async () => {
      const view = renderTwo();
      await failBoth();
      retries()[0].focus();
      retries()[0].click();
      await a.reply('a');
      expect(notice()).not.toBeNull();
      await b.fail(DOWN);
      expect([notice(), view.text()]).toEqual([null, `rows${TROUBLE}Retry`]);
      expect(document.activeElement).toBe(view.query('button'));
    });

    it('keeps the focus of a Retry that goes quiet, and of the notice when all is well', async () => {
      const view = renderTwo();
      await a.fail(DOWN);
      view.query('button').focus();
      await b.fail(DOWN);
      expect(document.activeElement).toBe(view.query('[data-stateful-view]'));
      retries()[0].focus();
      retries()[0].click();
      await a.reply('a');
      await b.reply('b');
      expect(view.element.contains(document.activeElement)).toBeTrue();
    });

    it("keeps the focus of a region's notice that gives way to it", async () => {
      const view = renderTwo();
      await a.reply('a');
      view.host.a.reload();
      await a.fail(DOWN);
      view.query('button').focus();
      await b.fail(DOWN);
      expect(document.activeElement).toBe(view.query('#a'));
    });

    it('begins also when its sources fail inside an effect', async () => {
      const view = renderTwo();
      await settle();
      const fail = () =>
        [view.host.a, view.host.b].forEach((load) => load.endLoading({ error: DOWN }));
      TestBed.runInInjectionContext(() => effect(fail));
      await settle();
      expect(notice()).not.toBeNull();
    });

    it('is not one load in two views, nor another kind of failure', async () => {
      const view = renderTwo(`${TWO}<p *statefulView="a"></p>`);
      await a.fail(DOWN);
      await b.fail({ status: 400 });
      expect([notice(), view.query('[data-quiet]'), retries().length]).toEqual([null, null!, 3]);
    });

    it("names the cause, also for fetch's own error", async () => {
      renderTwo();
      await failBoth(new TypeError('Failed to fetch'));
      expect(notice()!.textContent).toBe('The server cannot be reached.Retry');
      spyOnProperty(navigator, 'onLine').and.returnValue(false);
      retries()[0].click();
      await failBoth({ status: 0 });
      expect(notice()!.textContent).toBe('No connection. Check your network.Retry');
    });

    it('has no dead end: what it cannot reload speaks for itself, as all do once it is closed', async () => {
      const view = render(`${TWO}<p *statefulView="promise"></p>`, {
        a: a.request$,
        b: b.request$,
        promise: a.fetch(),
      });
      await failBoth();
      expect(view.text()).toBe(`Not availableNot available${TROUBLE}`);
      notice()!.querySelector<HTMLElement>('.stateful-dismiss')!.click();
      await settle();
      expect([notice(), view.element.querySelectorAll('button').length]).toEqual([null, 2]);
    });

    it('leaves with its route, also with one that is only detached, and comes back with that', async () => {
      class KeepAll extends BaseRouteReuseStrategy {
        readonly kept = new Map();
        override shouldDetach = () => true;
        override store = (route, handle) => void this.kept.set(route.routeConfig, handle);
        override shouldAttach = (route) => !!this.kept.get(route.routeConfig);
        override retrieve = (route) => this.kept.get(route.routeConfig);
      }
      const routes = [
        { path: 'down', component: component(TWO, () => ({ a: a.request$, b: b.request$ })) },
        { path: 'other', component: component('', () => ({})) },
      ];
      configure(provideRouter(routes), provideLocationMocks(), {
        provide: RouteReuseStrategy,
        useClass: KeepAll,
      });
      const view = render('<router-outlet />', {}, { imports: [RouterOutlet] });
      const go = async (path) => (
        await TestBed.inject(Router).navigateByUrl(path),
        await settle(),
        !!notice()
      );
      await go('down');
      await failBoth();
      expect([!!notice(), await go('other'), await go('down'), a.requests]).toEqual([
        true,
        false,
        true,
        1,
      ]);
      view.fixture.destroy();
      await settle();
      expect(notice()).toBeNull();
    });

    it("leaves a view in Material's dialog its own Retry", async () => {
      configure({ provide: MATERIAL_ANIMATIONS, useValue: { animationsDisabled: true } });
      renderTwo();
      TestBed.inject(MatDialog).open(
        component('<p *statefulView="rows"></p>', () => ({ rows: a.request$ })),
      );
      await failBoth();
      expect([document.querySelector('[role=dialog]')!.textContent, retries().length]).toEqual([
        `${TROUBLE}Retry`,
        2,
      ]);
    });

    it('waits behind modal dialogs, and is in reach once the last has closed', async () => {
      const view = renderTwo(`${TWO}<dialog>One</dialog><dialog>Two</dialog>`);
      const dialogs = [...view.element.querySelectorAll('dialog')];
      const isSeen = async () => (
        await drawn(),
        getComputedStyle(notice()!).visibility === 'visible'
      );
      dialogs.forEach((dialog) => dialog.showModal());
      await failBoth();
      const seen = [await isSeen()];
      for (const dialog of dialogs.reverse()) {
        dialog.close();
        seen.push(await isSeen());
      }
      expect(seen).toEqual([false, false, true]);
      retries()[0].focus();
      expect(notice()!.contains(document.activeElement)).toBeTrue();
    });

    it('stands above a tab bar', async () => {
      const view = renderTwo(
        `${TWO}<div style="position: fixed; inset: auto 0 0; height: 50px"></div>`,
      );
      await failBoth();
      await drawn();
      const { bottom } = notice()!.getBoundingClientRect();
      expect(bottom).toBeCloseTo(view.query('div').getBoundingClientRect().top, 0);
    });

    it("tells the application's own placeholder, and leaves it as it is", async () => {
      const view = renderTwo(`<p *statefulView="a; error: own"></p><p *statefulView="b"></p>
        <ng-template #own let-outage="outage">own {{ outage }} </ng-template>`);
      await a.fail(DOWN);
      expect(view.text()).toMatch(/^own false/);
      await b.fail(DOWN);
      expect(view.text()).toMatch(/^own true/);
    });

    it('stays one notice, said once, through the attempts of withRetry()', async () => {
      configure(provideStatefulView(withRetry()));
      const announced = trackAnnouncements();
      renderTwo();
      await failBoth();
      const first = notice();
      for (let turn = 0; turn < 3; turn++) await tick(6000).then(() => failBoth());
      await tick(6000);
      expect([notice(), announced.length, a.requests]).toEqual([first, 1, 4]);
    });
  });

  describe('in scopes of components', () => {
    useFakeClock();
    const withOwn = (options) => ({ providers: [provideStatefulView(withScope(options))] });
    beforeEach(() => configure(provideStatefulView(withDefaultViews())));

    it('is one notice for all of them, whose Retry reaches each', async () => {
      const Panel = component(TWO, () => ({ a: a.request$, b: b.request$ }), {
        selector: 'app-panel',
        ...withOwn({}),
      });
      render('<app-panel /><app-panel />', {}, { imports: [Panel] });
      await failBoth();
      expect(retries().length).toBe(1);
      retries()[0].click();
      expect([a.requests, b.requests]).toEqual([4, 4]);
    });

    it("takes the application's own notice, which can inject the scope", async () => {
      const Own = component(
        '<button id="own" (click)="scope.retry()">{{ scope.failed() }}</button>',
        () => ({
          scope: inject(StatefulViewScope),
        }),
      );
      renderTwo(TWO, withOwn({ outage: Own }));
      await failBoth();
      const own = document.querySelector<HTMLElement>('#own')!;
      expect([own.textContent, notice()]).toEqual(['2', null]);
      own.click();
      await a.reply('a');
      await b.reply('b');
      expect(own.isConnected).toBeFalse();
    });

    it('quietens nothing with outage: null, or when the notice cannot be made', async () => {
      const Broken = component('', () => {
        throw 'broken';
      });
      for (const outage of [null, Broken]) {
        const view = renderTwo(TWO, withOwn({ outage }));
        await failBoth();
        expect(view.element.querySelectorAll('button').length).toBe(2);
        view.fixture.destroy();
      }
      expect(takeErrors()).toEqual(['broken']);
    });

    it("has texts of its own, and a server's message stays text", async () => {
      const quiet = signal('Weg');
      const outage = (error) => error.body;
      configure(provideStatefulView(withText({ quiet, outage })));
      const view = renderTwo(TWO, withOwn({}));
      await failBoth({ status: 500, body: '<img src=x>' });
      quiet.set('Parti');
      await settle();
      expect([view.text(), notice()!.textContent, notice()!.querySelector('img')]).toEqual([
        'PartiParti',
        '<img src=x>Retry',
        null,
      ]);
    });

    it('does not exist without a scope', async () => {
      renderTwo();
      await failBoth();
      expect([notice(), retries().length]).toEqual([null, 2]);
    });
  });

  it('has a harness', async () => {
    configureStock();
    const view = renderTwo();
    await failBoth();
    const outage = await TestbedHarnessEnvironment.documentRootLoader(view.fixture).getHarness(
      StatefulOutageHarness,
    );
    expect([await outage.getText(), await outage.getErrorKind()]).toEqual([TROUBLE, 'temporary']);
    await outage.retry();
    expect([a.requests, b.requests]).toEqual([2, 2]);
  });
});
