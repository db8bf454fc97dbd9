// Server rendering of the built package in Node. Hydration is tested in a browser, in e2e/.
import '@angular/compiler';
import assert from 'node:assert/strict';
import { AsyncLocalStorage } from 'node:async_hooks';
import { beforeEach, describe, it } from 'node:test';
import {
  Component,
  ErrorHandler,
  NgModule,
  PendingTasks,
  inject,
  resource,
  signal,
} from '@angular/core';
import { BrowserModule, bootstrapApplication } from '@angular/platform-browser';
import {
  ServerModule,
  provideServerRendering,
  renderApplication,
  renderModule,
} from '@angular/platform-server';
import { ActivatedRoute, RouterOutlet, provideRouter } from '@angular/router';
import {
  StatefulViewModule,
  StatefulViewScope,
  ViewStateMachine,
  action,
  combine,
  fromState,
  loadEach,
  provideStatefulView,
  skeleton,
  stateful,
  trackedLoad,
  withDefaultViews,
  withFade,
  withRetry,
  withScope,
} from 'ngx-stateful-view';
import { withAccessibility } from 'ngx-stateful-view/a11y';
import { withDevtools } from 'ngx-stateful-view/devtools';
import { NEVER, Observable, concat, from, of, switchMap, throwError } from 'rxjs';

let reported;
beforeEach(() => (reported = []));

/** Returns the HTML of the root component, without comments. */
async function render(template, members, config = {}, routes) {
  const imports = [StatefulViewModule, RouterOutlet];
  const App = Component({ selector: 'app-root', imports, template })(
    class {
      constructor() {
        Object.assign(this, members());
      }
    },
  );
  const providers = [
    provideServerRendering(),
    routes ? provideRouter(routes) : [],
    { provide: ErrorHandler, useValue: { handleError: (error) => reported.push(error) } },
    provideStatefulView(
      config,
      withDefaultViews(),
      withRetry({ delay: 0 }),
      withFade(),
      withScope(),
      withAccessibility(),
      withDevtools(),
    ),
  ];
  const html = await renderApplication(
    (context) => bootstrapApplication(App, { providers }, context),
    {
      document: '<app-root></app-root>',
      url: '/7',
    },
  );
  assert.doesNotMatch(html, /<ngx-stateful-devtools|data-stateful-outage[= >]/);
  return /<app-root[^>]*>(.*)<\/app-root>/s.exec(html)[1].replace(/<!--.*?-->/g, '');
}

/** Never answers, and holds a pending task until it is unsubscribed, as HttpClient does. */
function stuckRequest(tasks = inject(PendingTasks)) {
  return new Observable(() => tasks.add());
}

describe('on the server, a view', { timeout: 60_000 }, () => {
  const VIEW = '<p *statefulView="source as value">{{ value }}</p>';
  const later = (value) => new Promise((resolve) => setTimeout(resolve, 30, value));

  it('waits for a promise, and is not held by a minimum', async () => {
    const config = { loading: { minimum: 600_000 } };
    assert.equal(await render(VIEW, () => ({ source: later('a') }), config), '<p>a</p>');
  });

  it("waits for a switchMap on the route's parameters", async () => {
    const component = Component({ imports: [StatefulViewModule], template: VIEW })(
      class {
        source = inject(ActivatedRoute).params.pipe(switchMap(({ id }) => later(`wine ${id}`)));
      },
    );
    const html = await render('<router-outlet />', () => ({}), {}, [{ path: ':id', component }]);
    assert.match(html, /<p>wine 7<\/p>/);
  });

  it('waits for a view inside another', async () => {
    const template =
      '<b *statefulView="outer"><p *statefulView="inner as value">{{ value }}</p></b>';
    const html = await render(template, () => ({
      outer: () => later('a'),
      inner: () => later('b'),
    }));
    assert.equal(html, '<b><p>b</p></b>');
  });

  const stuck = {
    'a silent stream': () => NEVER,
    'a request': stuckRequest,
    'a resource': () => resource({ loader: () => new Promise(() => undefined) }),
    'a shared controller': () => stateful(stuckRequest()),
    'loadEach()': () => loadEach(of(1), stuckRequest.bind(null, inject(PendingTasks))),
    'a state object': () => ({ value: [], loading: true }),
    'a combination': () => combine({ a: of(1), b: stuckRequest() }),
  };
  for (const [kind, make] of Object.entries(stuck)) {
    it(`sends the loading view at serverTimeout for ${kind}, whatever its after`, async () => {
      const config = { serverTimeout: 20, loading: { after: 600_000 } };
      const html = await render(VIEW + VIEW, () => ({ source: make() }), config);
      assert.equal(html.match(/>Loading…</g).length, 2);
      assert.match(reported[0].message, /serverTimeout of 20 ms/);
    });
  }

  it('leaves a resource with a default value loading at serverTimeout', async () => {
    const html = await render(
      `<h1>{{ source.isLoading() ? 'counting' : source.value().length }}</h1>${VIEW}`,
      () => ({
        source: resource({ loader: () => new Promise(() => undefined), defaultValue: [] }),
      }),
      { serverTimeout: 20 },
    );
    assert.match(html, /<h1>counting<\/h1>.*Loading…/);
  });

  it("times out in its own request's async context", async () => {
    const request = new AsyncLocalStorage();
    const stopped = [];
    const source = new Observable(() => () => stopped.push(request.getStore()));
    await Promise.all(
      ['a', 'b', 'c'].map((name) =>
        request.run(name, () => render(VIEW, () => ({ source }), { serverTimeout: 20 })),
      ),
    );
    assert.deepEqual(stopped.sort(), ['a', 'b', 'c']);
  });

  it('reports a failure that it shows, and does not retry it', async () => {
    const error = { status: 503 };
    let requests = 0;
    const source = () => (requests++, later().then(() => Promise.reject(error)));
    const html = await render(`${VIEW}<i *statefulView="slow"></i>`, () => ({
      source,
      slow: later().then(later).then(later),
    }));
    assert.match(html, /data-error-kind="temporary"/);
    assert.deepEqual([reported, requests], [[error], 1]);
  });

  it('leaves a failure to onError', async () => {
    const caught = [];
    const config = { onError: (error) => caught.push(error) };
    await render(VIEW, () => ({ source: throwError(() => 'x') }), config);
    assert.deepEqual([caught, reported], [['x'], []]);
  });

  it('sends the notice of a failed refresh', async () => {
    const source = concat(
      of('a'),
      throwError(() => 'x'),
    );
    assert.match(await render(VIEW, () => ({ source })), /^<p>a<\/p><ngx-stateful-notice/);
  });

  it('waits for a state, and for loadEach()', async () => {
    const template = `${VIEW}<p *statefulView="each as value">{{ value }}</p>
      <p *statefulView="{ value: state().value, loading: state().loading } as value">{{ value }}</p>`;
    const html = await render(template, () => {
      const state = signal({ value: null, loading: true });
      later().then(() => state.set({ value: 'a', loading: false }));
      return { state, source: fromState(state), each: loadEach(signal('b'), later) };
    });
    assert.equal(html, '<p>a</p><p>b</p><p>a</p>');
  });

  const places = {
    '<table><thead><tr><th></th><th colspan="2"></th></tr></thead><tbody *V></tbody></table>':
      /<\/thead><tbody[^>]*><tr[^>]*><td[^>]* colspan="3"[^>]*><ngx-stateful-view/,
    '<ul><li *V></li></ul>': /^<ul><li[^>]*><ngx-stateful-view/,
    '<select><option *V></option></select>': /^<select><option[^>]*>Nothing here yet.<\/option>/,
    '<p>Try <b *V></b></p>': /^<p>Try <ngx-stateful-view(?!.*<p[ >])/,
  };
  for (const [template, expected] of Object.entries(places)) {
    it(`sends valid HTML in ${template}`, async () => {
      const bound = template.replace('*V', '*statefulView="source"');
      assert.match(await render(bound, () => ({ source: of([]) })), expected);
    });
  }

  for (const [template, fit] of [
    ['<button><b *V></b></button>', 'icon'],
    ['<div role="toolbar"><div *V></div></div>', 'icon'],
    ['<img *V />', 'icon'],
    ['<table><tbody><tr><td><div *V></div></td></tr></tbody></table>', 'cell'],
    ['<span matSuffix><i *V></i></span>', 'icon'],
    ['<header><b>Title</b><div *V></div></header>', 'cell'],
    ['<div>Sales<div *V></div></div>', 'row'],
    ['<span *V></span>', 'line'],
    ['<div *V></div>', 'block'],
  ]) {
    it(`has the form "${fit}" in ${template}, with the width of its words`, async () => {
      const html = await render(template.replace('*V', '*statefulView="source"'), () => ({
        source: of([]),
      }));
      assert.match(html, new RegExp(`data-fit="${fit}"`));
      assert.match(html, /style="--line: ?11.4/);
    });
  }

  it('counts in its scope, and keeps its own Retry in an outage', async () => {
    const html = await render(`<i>{{ scope.failed() }}</i>${VIEW}${VIEW}`, () => ({
      source: () => later().then(() => Promise.reject({ status: 503 })),
      scope: inject(StatefulViewScope),
    }));
    assert.deepEqual([html.slice(0, 8), html.match(/<button/g).length], ['<i>2</i>', 2]);
  });

  it('as an overlay waits for its source, and covers nothing then', async () => {
    const html = await render('<p [statefulOverlay]="source">rows</p>', () => ({
      source: later('a'),
    }));
    assert.match(
      html,
      /^<p data-stateful-overlay(="")? data-stateful-overlay-id="0" data-stateful-served="[^"]+">rows<\/p>$/,
    );
  });

  it('as an overlay hides what is beneath a failure, and anchors its view', async () => {
    const html = await render('<p [statefulOverlay]="source">rows</p>', () => ({
      source: throwError(() => 'x'),
    }));
    assert.match(html, /^<p [^>]*data-stateful-covered="hidden" inert="overlay"/);
    assert.match(
      html,
      /anchor-name: ?--stateful-overlay-0.*anchor\(--stateful-overlay-0 top\).*Something went wrong/,
    );
  });

  it('writes no style attribute on a page that succeeds, which a strict policy would block', async () => {
    const template = `${VIEW}<p [statefulOverlay]="source" [statefulOverlayLoading]="{ insets: 8 }">rows</p>
      <form [statefulOverlay]="false"><button [statefulOverlay]="false"></button></form>`;
    assert.doesNotMatch(await render(template, () => ({ source: later('a') })), /style/);
  });

  it('waits for a tracked request, whose subscriber sets a plain field', async () => {
    const html = await render('<p *statefulView="orders">{{ state.rows }}</p>', () => {
      const [orders, state] = [trackedLoad(), {}];
      from(later('a'))
        .pipe(orders.track())
        .subscribe((rows) => (state.rows = rows));
      return { orders, state };
    });
    assert.equal(html, '<p>a</p>');
  });

  it('shows words as text', async () => {
    const html = await render(`<p *statefulView="source; empty: '<b>None'"></p>`, () => ({
      source: of([]),
    }));
    assert.match(html, />&lt;b&gt;None</);
  });

  it('reports the failure of an action, as nobody watches', async () => {
    const html = await render(`<form [statefulOverlay]="save"></form>${VIEW}`, () => {
      const save = action(() => Promise.reject('refused'));
      return {
        save,
        source: later()
          .then(save.run)
          .then(({ status }) => status),
      };
    });
    assert.deepEqual([html.endsWith('</form><p>error</p>'), reported], [true, ['refused']]);
  });

  it("draws the plain fields of an action's callbacks, and of a tracked load", async () => {
    const template = `<p *statefulView="orders">{{ state.rows }} {{ state.note }}</p>`;
    const html = await render(template, () => {
      const state = { rows: [] };
      const orders = trackedLoad({ value: () => state.rows });
      const onSuccess = (note) => (state.note = note);
      const save = action((note) => of(note), { onSuccess, owner: () => 1, overlap: 'latest' });
      from(later([]))
        .pipe(orders.track())
        .subscribe(() => (state.rows.push('a'), save.run('saved')));
      return { orders, state };
    });
    assert.equal(html, '<p>a saved</p>');
  });

  it('as a busy button does not hold the response back', async () => {
    const html = await render('<button [statefulOverlay]="true">Save</button>', () => ({}), {
      serverTimeout: 600_000,
    });
    assert.match(html, /aria-disabled="true" data-stateful-busy="waiting">Save<\/button>$/);
  });

  it('sends a masked skeleton at serverTimeout', async () => {
    const html = await render(
      '<p *statefulView="source as value; loading: bones">{{ value }}</p>',
      () => ({ source: NEVER, bones: skeleton('sample') }),
      { serverTimeout: 20, loading: { after: 600_000 } },
    );
    assert.equal(html, '<p data-stateful-skeleton="shown" aria-hidden="true" inert="">sample</p>');
  });

  it('renders insets through renderModule(), where ngServerMode is not defined', async () => {
    const App = Component({
      selector: 'app-root',
      standalone: false,
      template: `<p *statefulView="source; empty: { view: none, insets: 8 }"></p>
        <ng-template #none><i>none</i></ng-template>`,
    })(
      class {
        source = of([]);
      },
    );
    const AppModule = NgModule({
      declarations: [App],
      imports: [BrowserModule, ServerModule, StatefulViewModule],
      bootstrap: [App],
    })(class {});
    delete globalThis.ngServerMode;
    const html = await renderModule(AppModule, { document: '<app-root></app-root>' });
    assert.match(html, /<i style="position: ?absolute;[^>]*>none</);
  });

  it("sends a machine's view with its insets", async () => {
    const html = await render('<ng-container [viewStateOutlet]="machine" />', () => {
      const machine = new ViewStateMachine();
      machine.add('busy', {
        view: Component({ template: 'busy' })(class {}),
        after: 600_000,
        insets: 8,
      });
      machine.transitionTo('busy');
      return { machine };
    });
    assert.match(html, /style="position: ?absolute; ?top: ?8px;.*>busy</);
  });
});
