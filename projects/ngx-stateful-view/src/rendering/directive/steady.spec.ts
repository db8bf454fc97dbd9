import { signal } from '@angular/core';
import { Result, stateful } from 'ngx-stateful-view';
import { Subject } from 'rxjs';
import { Backend } from '../../../test-support/backend';
import { settle, tick, useFakeClock } from '../../../test-support/clock';
import { render, renderView, takeErrors, takeMessages } from '../../../test-support/render';

const { loading, error, idle } = Result;

describe('steady', () => {
  let source: Subject<unknown>;
  const emit = async (...results) => (results.forEach((result) => source.next(result)), settle());
  beforeEach(() => (source = new Subject()));

  for (const [name, results, shown] of [
    ['the empty view during a poll', [[], loading()], 'empty'],
    ['the error view during a poll', [error('x'), loading()], 'error x'],
    ['nothing of another owner', [[], idle(), loading()], 'loading'],
  ] as const) {
    it(`keeps ${name}`, async () => {
      const view = renderView({ source });
      await emit(...results);
      expect(view.text()).toBe(shown);
    });
  }

  it('keeps what was typed beside an empty list, and says that it is loading', async () => {
    const view = render('<p *statefulView="source; let busy = loading">{{ busy }}<input /></p>', {
      source,
    });
    await emit([]);
    const input = view.query('input');
    await emit(loading());
    expect([view.text(), view.query('input')]).toEqual(['true', input]);
  });

  for (const ask of ['reload', 'startLoading']) {
    it(`gives the error view up for ${ask}(), in each view of a shared controller`, async () => {
      const view = renderView(() => ({ source: stateful(source) }));
      await emit(error('x'));
      view.host.source[ask]();
      await settle();
      expect(view.text()).toBe('loading');
      await emit(error('y'), loading());
      expect([view.text(), view.host.source.state()]).toEqual(['error y', 'error']);
    });
  }

  it('can be switched off, and names a bad value', async () => {
    const view = renderView({ source }, 'steady: false');
    await emit([], loading());
    expect(view.text()).toBe('loading');
    renderView({ source }, "steady: 'yes'");
    expect(takeMessages()).toEqual([jasmine.stringContaining('"steady" must be true or false')]);
  });
});

describe('a placeholder beside the view', () => {
  useFakeClock();
  let backend: Backend;
  beforeEach(() => (backend = new Backend()));

  const ASIDES = `
    <ng-template #sign>[busy]</ng-template>
    <ng-template #note let-error let-reload="reload">[{{ error }}]<b (click)="reload()"></b></ng-template>`;
  const renderAsides = (keys = 'refreshing: sign; refreshError: note', key = signal(1)) =>
    render(
      `<p *statefulView="source as value; key: key(); ${keys}; let reload = reload"
         (click)="reload()">{{ value }}</p>${ASIDES}`,
      { source: backend.request$, key },
    );

  it('shows a refresh and its failure, which then counts as shown', async () => {
    const view = renderAsides();
    expect(view.text()).toBe('');
    await backend.reply('a');
    await view.click('p');
    expect(view.text()).toBe('a[busy]');
    await backend.fail('x');
    expect([view.text(), takeErrors()]).toEqual(['a[x]', []]);
    await view.click('b');
    expect(view.text()).toBe('a[x][busy]');
    await backend.reply('b');
    expect(view.text()).toBe('b');
  });

  it('has its own after and minimum, but goes at once with its owner', async () => {
    const key = signal(1);
    const view = renderAsides('refreshing: { view: sign, after: 100, minimum: 500 }', key);
    await backend.reply('a');
    await view.click('p');
    await tick(99);
    expect(view.text()).toBe('a');
    await tick(1);
    await backend.reply('b');
    expect(view.text()).toBe('b[busy]');
    key.set(2);
    await settle();
    expect(view.text()).toBe('');
  });

  it('is one notice for a shared controller, at the tallest view or the next that is left', async () => {
    const listed = signal(true);
    const view = render(
      `<h1><i *statefulView="load; refreshError: note">count</i></h1>
       @if (listed()) { <p *statefulView="load; refreshError: note" style="height: 99px">list</p> }
       ${ASIDES}`,
      () => ({ load: stateful(backend.request$), listed }),
    );
    await backend.reply('a');
    view.host.load.reload();
    await backend.fail('x');
    expect(view.text()).toBe('countlist[x]');
    listed.set(false);
    await settle();
    expect(view.text()).toBe('count[x]');
  });

  it('is not a custom state of the same name', async () => {
    const source = new Subject();
    const view = render(`<p *statefulView="source; views: { refreshing: sign }">a</p>${ASIDES}`, {
      source,
    });
    for (const result of ['a', Result.loading()]) source.next(result);
    await settle();
    expect(view.text()).toBe('a');
  });
});
