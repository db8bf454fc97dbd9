import { signal } from '@angular/core';
import { Result, provideStatefulView } from 'ngx-stateful-view';
import { BehaviorSubject, NEVER, of } from 'rxjs';
import { settle } from '../../../test-support/clock';
import { configure, render } from '../../../test-support/render';
import { configureStock } from '../../../test-support/stock';

describe('words as a placeholder', () => {
  const KEYS = `loading: { view: 'Wait', after: 0 }; empty: 'No <b>orders</b>'; error: 'Broken'; idle: 'Type';
    views: { away: 'Closed', notFound: 'Gone' }`;
  const RESULTS = [
    Result.loading(),
    [],
    Result.error('x'),
    Result.idle(),
    Result.custom('away'),
    Result.error({ status: 404 }),
  ];

  async function tour(look: (view) => unknown) {
    const source = new BehaviorSubject<unknown>(Result.idle());
    const view = render(`<p *statefulView="source; ${KEYS}"></p>`, { source });
    const seen: unknown[] = [];
    for (const result of RESULTS) {
      source.next(Result.idle());
      source.next(result);
      await settle();
      seen.push(look(view));
    }
    return seen;
  }

  it('are the built-in view with those words, as text', async () => {
    configureStock();
    expect(
      await tour(
        (view) => `${view.query('[data-stateful-view]').dataset.statefulView} ${view.text()}`,
      ),
    ).toEqual([
      'loading Wait',
      'empty No <b>orders</b>',
      'error BrokenRetry',
      'empty Type',
      'empty Closed',
      'error Gone',
    ]);
  });

  it('are plain text without the built-in views', async () => {
    expect(await tour((view) => view.text())).toEqual([
      'Wait',
      'No <b>orders</b>',
      'Broken',
      'Type',
      'Closed',
      'Gone',
    ]);
  });

  it('follow their binding, and are valid in a table', async () => {
    const words = signal('None');
    const view = render(
      '<table><tbody><tr *statefulView="none; empty: words()"></tr></tbody></table>',
      { none: of([]), words },
    );
    words.set('Keine');
    await settle();
    expect(view.query('tr > td').textContent).toBe('Keine');
  });

  it('change in the view that is there, so that a loader does not fade in again', async () => {
    configureStock();
    const words = signal('1%');
    const view = render('<p *statefulView="source; loading: { view: words(), after: 0 }"></p>', {
      source: NEVER,
      words,
    });
    await settle();
    const loader = view.query('[data-stateful-view]');
    words.set('2%');
    await settle();
    expect([loader.isConnected, loader.textContent]).toEqual([true, '2%']);
  });

  it('take another form when inline changes, which leaves content alone', async () => {
    configureStock();
    const inline = signal<boolean | 'icon'>(false);
    const view = render(
      `<p *statefulView="none; empty: 'None'; inline: inline()"></p>
       <input *statefulView="some; inline: inline()" />`,
      { none: of([]), some: of(1), inline },
    );
    await settle();
    const field = view.query('input');
    inline.set('icon');
    await settle();
    expect([view.query('[data-fit]').dataset['fit'], field.isConnected]).toEqual(['icon', true]);
  });

  it('serve in the config and on an overlay', () => {
    configure(provideStatefulView({ empty: 'Nothing' }));
    const view = render(
      '<p *statefulView="none"></p><p [statefulOverlay]="none" statefulOverlayEmpty="No rows"></p>',
      { none: of([]) },
    );
    expect(view.text()).toBe('NothingNo rows');
  });
});
