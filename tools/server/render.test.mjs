// Server rendering of the built package in Node. Hydration is tested in a browser, in e2e/.
import '@angular/compiler';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Component, PendingTasks, inject, resource } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import {
  StatefulViewModule,
  ViewStateMachine,
  combine,
  provideStatefulView,
  stateful,
  withDefaultViews,
  withFade,
} from 'ngx-stateful-view';
import { withAccessibility } from 'ngx-stateful-view/a11y';
import { NEVER, Observable, of } from 'rxjs';

/** Returns the HTML of the root component, without comments. */
async function render(template, members, config = {}) {
  const App = Component({ selector: 'app-root', imports: [StatefulViewModule], template })(
    class {
      constructor() {
        Object.assign(this, members());
      }
    },
  );
  const providers = [
    provideServerRendering(),
    provideStatefulView(config, withDefaultViews(), withFade(), withAccessibility()),
  ];
  const html = await renderApplication(
    (context) => bootstrapApplication(App, { providers }, context),
    {
      document: '<app-root></app-root>',
    },
  );
  return /<app-root[^>]*>(.*)<\/app-root>/s.exec(html)[1].replace(/<!--.*?-->/g, '');
}

/** Never answers, and holds a pending task until it is unsubscribed, as HttpClient does. */
function stuckRequest() {
  const tasks = inject(PendingTasks);
  return new Observable(() => tasks.add());
}

describe('on the server, a view', { timeout: 60_000 }, () => {
  const VIEW = '<p *statefulView="source as value">{{ value }}</p>';
  const later = (value) => new Promise((resolve) => setTimeout(resolve, 30, value));

  it('waits for a promise, and is not held by a minimum', async () => {
    const config = { loading: { minimum: 600_000 } };
    assert.equal(await render(VIEW, () => ({ source: later('a') }), config), '<p>a</p>');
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
    'a combination': () => combine({ a: of(1), b: stuckRequest() }),
  };
  for (const [kind, make] of Object.entries(stuck)) {
    it(`sends the loading view at serverTimeout for ${kind}, whatever its after`, async () => {
      const config = { serverTimeout: 20, loading: { after: 600_000 } };
      const html = await render(VIEW + VIEW, () => ({ source: make() }), config);
      assert.equal(html.match(/Loading…/g).length, 2);
    });
  }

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
