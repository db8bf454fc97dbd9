import { CUSTOM_ELEMENTS_SCHEMA, inject, signal } from '@angular/core';
import { StatefulViewScope, combine, stateful } from 'ngx-stateful-view';
import { startWith } from 'rxjs';
import { Backend } from '../../../test-support/backend';
import { settle, until } from '../../../test-support/clock';
import { render, takeMessages } from '../../../test-support/render';
import { configureStock } from '../../../test-support/stock';

const notice = () => document.querySelector('[data-stateful-outage]');
const TWO = '<p *statefulView="rows"></p><p *statefulView="rows"></p>';

describe('the scope tells the truth', () => {
  let backend: Backend<unknown>;
  let online: boolean;
  const setOnline = (value: boolean) => {
    online = value;
    dispatchEvent(new Event(value ? 'online' : 'offline'));
    return settle();
  };
  beforeEach(() => {
    backend = new Backend();
    online = true;
    spyOnProperty(navigator, 'onLine').and.callFake(() => online);
    configureStock({ animated: false, onError: () => undefined });
  });
  const show = (template: string) =>
    render(template, { rows: backend.request$ }, { schemas: [CUSTOM_ELEMENTS_SCHEMA] });

  it('counts a page only while it is shown, also without a render', async () => {
    const view = show(`<section hidden>${TWO}</section>`);
    await backend.fail({ status: 503 });
    expect(notice()).toBeNull();
    view.query('section').hidden = false;
    await until(notice);
    view.query('section').hidden = true;
    await until(() => !notice());
  });

  for (const [tag, attributes] of [
    ['div', 'class="p-drawer"'],
    ['ion-modal', ''],
    ['div', 'class="offcanvas"'],
    ['aside', 'style="position: fixed; inset: 0; z-index: 5000"'],
  ]) {
    it(`leaves a view in <${tag} ${attributes}> its own Retry`, async () => {
      const view = show(
        `${TWO}<${tag} id="over" ${attributes}><p *statefulView="rows"></p></${tag}>`,
      );
      await backend.fail({ status: 503 });
      expect([
        !!notice(),
        view.element.querySelectorAll('button').length,
        !!view.query('#over button'),
      ]).toEqual([true, 1, true]);
    });
  }

  it('quietens a view in a bar that is stacked above the notice', async () => {
    const view = show(
      `<nav style="position: sticky; z-index: 1020"><p *statefulView="rows; inline: true"></p></nav>${TWO}`,
    );
    await backend.fail({ status: 503 });
    expect(view.element.querySelectorAll('[data-quiet]').length).toBe(3);
  });

  it('blames nobody for a connection that the server has dropped', async () => {
    const view = show('<p *statefulView="rows"></p>');
    await backend.fail({ status: 0 });
    expect([view.text(), !!view.query('[data-error-kind=offline]')]).toEqual([
      'The server cannot be reached.Retry',
      true,
    ]);
  });

  for (const [template, words] of [
    ['<p *statefulView="rows"></p>', (view) => view.text()],
    [TWO, () => notice()!.textContent],
  ] as const) {
    it(`stops saying "No connection" when the network is back, for ${template}`, async () => {
      const view = show(template);
      await setOnline(false);
      await backend.fail({ status: 0 });
      expect(words(view)).toBe('No connection. Check your network.Retry');
      const { requests } = backend;
      await setOnline(true);
      expect([words(view), backend.requests]).toEqual([
        'The connection was interrupted.Retry',
        requests,
      ]);
    });
  }

  it('repeats no request that began online and has reported progress', async () => {
    render('<p *statefulView="upload"></p>', {
      upload: backend.request$.pipe(startWith({ type: 0 })),
    });
    await setOnline(false);
    await backend.fail({ status: 0 });
    await setOnline(true);
    expect(backend.requests).toBe(1);
  });

  it('repeats no request of a controller whose view was only made offline', async () => {
    const shown = signal(false);
    render('@if (shown()) { <p *statefulView="load"></p> }', () => ({
      shown,
      load: stateful(backend.request$),
    }));
    await setOnline(false);
    shown.set(true);
    await backend.fail({ status: 0 });
    await setOnline(true);
    expect(backend.requests).toBe(1);
  });

  it('repeats no combination of which one part began online', async () => {
    const [shown, late] = [signal(false), new Backend()];
    render('@if (shown()) { <p *statefulView="both"></p> }', () => ({
      shown,
      both: combine({ late: late.request$, early: stateful(backend.request$) }),
    }));
    await setOnline(false);
    shown.set(true);
    await late.fail({ status: 0 });
    await backend.fail({ status: 0 });
    await setOnline(true);
    expect(backend.requests).toBe(1);
  });

  it('stops the loop of views that are removed for their own failure, with one error', async () => {
    const view = render(`@if (scope.failed()) { Down } @else { ${TWO} }`, () => ({
      rows: backend.request$,
      scope: inject(StatefulViewScope),
    }));
    for (let round = 0; round < 6; round++) await backend.fail('x');
    expect([backend.requests, view.text()]).toEqual([8, 'Something went wrong.Retry'.repeat(2)]);
    expect(takeMessages()).toEqual([jasmine.stringMatching(/in a loop.*scope\.failed\(\)/)]);
  });

  it('loads a controller that failed offline, when its first view comes after the network', async () => {
    await setOnline(false);
    const isOpen = signal(false);
    const view = render('@if (isOpen()) { <p *statefulView="rows as row">{{ row }}</p> }', () => ({
      isOpen,
      rows: stateful(backend.request$),
    }));
    await backend.fail({ status: 0 });
    await setOnline(true);
    isOpen.set(true);
    await backend.reply('a');
    expect([view.text(), backend.requests]).toEqual(['a', 2]);
  });

  it('counts 2,000 rows that each read the count', async () => {
    const view = render(
      '@for (row of list; track $index) { <i *statefulView="rows; loading: null"></i><b>{{ scope.loading() }}</b> }',
      () => ({ list: Array(2000), rows: backend.request$, scope: inject(StatefulViewScope) }),
    );
    await settle();
    expect(new Set([...view.element.querySelectorAll('b')].map((one) => one.textContent))).toEqual(
      new Set(['2000']),
    );
  }, 60_000);
});
