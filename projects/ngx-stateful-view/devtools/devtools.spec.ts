import { signal } from '@angular/core';
import { action, combine, provideStatefulView, stateful } from 'ngx-stateful-view';
import { withDevtools } from 'ngx-stateful-view/devtools';
import { of } from 'rxjs';
import { Backend } from '../test-support/backend';
import { settle, tick, useFakeClock } from '../test-support/clock';
import { configure, render } from '../test-support/render';
import { configureStock } from '../test-support/stock';

describe('withDevtools', () => {
  useFakeClock();
  let backend: Backend;
  let callback: jasmine.Spy;
  beforeEach(() => {
    [backend, callback] = [new Backend(), jasmine.createSpy()];
    configureStock({ animated: false, onError: callback, onStateChange: callback });
    configure(provideStatefulView(withDevtools()));
  });

  async function open(template: string) {
    const view = render(template, () => ({
      rows: backend.request$,
      shared: stateful(of('s')),
      both: combine({ a: of(1) }),
      saving: signal(false),
      save: action(() => backend.request$),
    }));
    await backend.reply('a');
    const panel = document.querySelector('ngx-stateful-devtools')!.shadowRoot!;
    panel.querySelector('button')!.click();
    callback.calls.reset();
    const all = <E extends HTMLElement>(selector: string) => [
      ...panel.querySelectorAll<E>(selector),
    ];
    /** The first select is that of all views. */
    const force = async (at: number, value: string) => {
      const select = all<HTMLSelectElement>('select')[at];
      select.value = value;
      select.dispatchEvent(new Event('change'));
      await tick(400);
    };
    return { ...view, panel, all, force, facts: () => all('.facts').map((one) => one.textContent) };
  }

  it('lists views and overlays in the order of the page, with state and kind of source', async () => {
    const view =
      await open(`@if (true) { <p *statefulView="rows"></p> }<p [statefulOverlay]="shared"></p>
      <p *statefulView="both"></p><button [statefulOverlay]="saving"></button><p *statefulView="null"></p>`);
    expect(view.facts()).toEqual([
      'content · Observable',
      'content · controller',
      'content · combine',
      'content · boolean',
      'idle · no source',
    ]);
  });

  const SHOWN = {
    loading: 'Loading…',
    empty: 'Nothing here yet.',
    error: 'Something went wrong.Retry',
    offline: 'No connection. Check your network.Retry',
    temporary: 'The server is having trouble. Try again in a moment.Retry',
    forbidden: 'You do not have access to this.',
    notFound: 'This could not be found.',
    refreshing: 'a',
    refreshError: 'aCould not update. This may be out of date.Retry',
  };
  for (const [force, text] of Object.entries(SHOWN)) {
    it(`forces ${force} without a request or a callback, and releases it`, async () => {
      const view = await open('<p *statefulView="rows as value">{{ value }}</p>');
      await view.force(1, force);
      expect([view.text(), !!view.query('[role=progressbar]')]).toEqual([
        text,
        force === 'refreshing',
      ]);
      view.query('button')?.click();
      await view.force(1, '');
      expect([view.text(), backend.requests, callback.calls.count()]).toEqual(['a', 1, 0]);
    });
  }

  it('shows the outage when all fail, and leaves a busy flag alone', async () => {
    const view = await open(
      '<p *statefulView="rows">a</p><p [statefulOverlay]="rows">b</p><form [statefulOverlay]="saving"></form>',
    );
    await view.force(0, 'temporary');
    expect([view.text(), !!view.query('form[data-stateful-overlay=busy]')]).toEqual([
      'Not availablebNot available',
      false,
    ]);
    document.querySelector<HTMLElement>('[data-stateful-outage] button')!.click();
    await view.force(0, 'loading');
    expect([
      !!view.query('form[data-stateful-overlay=busy]'),
      document.querySelector('[data-stateful-outage]'),
    ]).toEqual([true, null]);
    await view.force(0, '');
    expect([view.text(), backend.requests]).toEqual(['ab', 2]);
  });

  it('forces an action to be busy and failed, without a run', async () => {
    const view = await open('<form [statefulOverlay]="save"></form>');
    const looks: unknown[] = [];
    for (const force of ['loading', 'error', '']) {
      await view.force(1, force);
      looks.push([
        view.host.save.busy(),
        document.querySelector('[data-stateful-notice]')?.textContent,
      ]);
    }
    expect(looks).toEqual([
      [true, undefined],
      [false, 'That did not work.'],
      [false, undefined],
    ]);
    expect(backend.requests).toBe(0);
  });

  it("keeps the last error, as text, and the page's styles out", async () => {
    const style = document.head.appendChild(document.createElement('style'));
    style.textContent =
      '* { letter-spacing: 9px !important } ngx-stateful-devtools { display: none !important }';
    const view = await open('<p *statefulView="rows; let reload = reload" (click)="reload()"></p>');
    const toggle = view.all('.toggle')[0];
    const look = [getComputedStyle(toggle).letterSpacing, toggle.checkVisibility()];
    style.remove();
    expect(look).toEqual(['normal', true]);
    await view.click('p');
    await backend.fail(new Error('<img src=x>'));
    await view.click('p');
    await backend.reply('b');
    expect([view.all('.error')[0].textContent, view.all('img')]).toEqual([
      'Last error: <img src=x>',
      [],
    ]);
  });

  it('points a view out when its row has focus, and closes on Escape', async () => {
    const view = await open('<p *statefulView="rows" style="height: 77px"></p>');
    view.all('.name')[0].focus();
    view.all('.name')[0].click();
    await settle();
    expect(view.all('.pointer')[0].getBoundingClientRect().top).toBeCloseTo(
      view.query('p').getBoundingClientRect().top,
      0,
    );
    view
      .all('.name')[0]
      .dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true }));
    expect([view.all('section')[0].hidden, view.panel.activeElement]).toEqual([
      true,
      view.all('.toggle')[0],
    ]);
  });
});
