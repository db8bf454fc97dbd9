import {
  Result,
  provideStatefulView,
  withDefaultViews,
  withText,
  withTransition,
} from 'ngx-stateful-view';
import { withAccessibility } from 'ngx-stateful-view/a11y';
import { Subject } from 'rxjs';
import { trackAnnouncements } from '../test-support/announcements';
import { Backend } from '../test-support/backend';
import { settle, tick, useFakeClock } from '../test-support/clock';
import { configure, render } from '../test-support/render';

describe('withAccessibility', () => {
  useFakeClock();
  beforeEach(() =>
    configure(
      provideStatefulView(
        { onError: () => undefined },
        withDefaultViews(),
        withAccessibility({ fromView: false }),
      ),
    ),
  );

  describe('announces', () => {
    function renderViews(count = 1) {
      const sources = Array.from({ length: count }, () => new Subject());
      const announced = trackAnnouncements();
      const view = render(
        '@for (source of sources; track source) { <p *statefulView="source"></p> }',
        { sources },
      );
      const heard = async () => (await tick(5000), announced.slice());
      return { ...view, sources, source: sources[0], heard };
    }

    it('nothing for a fast load or a refresh', async () => {
      const { source, heard } = renderViews();
      await tick(499);
      source.next('a');
      await settle();
      source.next(Result.loading());
      expect(await heard()).toEqual([]);
    });

    it('five slow loads once, in a live region', async () => {
      const { heard } = renderViews(5);
      expect(await heard()).toEqual(['Loading.']);
      expect(document.querySelector('[aria-live]')!.textContent).toBe('Loading.');
    });

    it('a slow load that joins another one not again, but a later one', async () => {
      const { sources, heard } = renderViews(2);
      const restart = (source) =>
        [Result.idle(), Result.loading()].forEach((step) => source.next(step));
      sources[1].next('a');
      await heard();
      restart(sources[1]);
      expect(await heard()).toEqual(['Loading.']);
      sources.forEach((source) => source.next('a'));
      await settle();
      restart(sources[0]);
      expect(await heard()).toEqual(['Loading.', 'Loading.']);
    });

    for (const [what, results, message] of [
      ['an empty result', [[]], 'No results.'],
      ['an error', [Result.error('x')], 'Loading failed.'],
      [
        'a failed refresh',
        ['a', Result.error('x')],
        'Refresh failed. The earlier content is still shown.',
      ],
    ] as const) {
      it(`${what} once`, async () => {
        const { source, heard, fixture } = renderViews();
        results.forEach((result) => source.next(result));
        await heard();
        source.next(what === 'an empty result' ? [] : Result.loading());
        fixture.detectChanges();
        source.next(what === 'an empty result' ? [] : 'a');
        expect(await heard()).toEqual([message]);
      });
    }

    it('parallel outcomes in one message, the error first', async () => {
      const { sources, heard } = renderViews(4);
      for (const [index, result] of [[], Result.error('x'), [], 'a'].entries()) {
        sources[index].next(result);
        await tick(20);
      }
      expect(await heard()).toEqual(['Loading failed. No results.']);
    });

    it('an error that comes just after another message', async () => {
      const { sources, heard } = renderViews(2);
      sources[0].next([]);
      await tick(160);
      sources[1].next(Result.error('x'));
      expect(await heard()).toEqual(['No results.', 'Loading failed.']);
    });

    it('in the words that it is given', async () => {
      configure(
        provideStatefulView(withText({ announcements: { empty: () => 'Nichts.', loading: '' } })),
      );
      const { sources, heard } = renderViews(2);
      sources[0].next([]);
      expect(await heard()).toEqual(['Nichts.']);
    });

    it('in inherited words where a nearer text is undefined', async () => {
      configure(
        provideStatefulView(withText({ announcements: { empty: 'Nichts.' } })),
        provideStatefulView(withText({ announcements: { empty: undefined } })),
      );
      const { source, heard } = renderViews();
      source.next([]);
      expect(await heard()).toEqual(['Nichts.']);
    });

    it('neither a failure nor an empty state that content has replaced', async () => {
      const { source, heard } = renderViews();
      for (const result of [Result.error('x'), [], 'a']) {
        source.next(result);
        await tick(10);
      }
      expect(await heard()).toEqual([]);
    });

    it('nothing for a state that has no view', async () => {
      configure(provideStatefulView({ loading: null, empty: null }));
      const { source, heard } = renderViews();
      await heard();
      source.complete();
      expect(await heard()).toEqual([]);
    });

    it('nothing for a view that is gone', async () => {
      const { fixture, heard } = renderViews();
      await tick(510);
      fixture.destroy();
      expect(await heard()).toEqual([]);
    });
  });

  it('marks refreshing content as busy, and restores the attribute', async () => {
    const source = new Subject();
    const view = render(
      '<ng-container *statefulView="source"><p></p>@if (true) { <p aria-busy="false"></p> }</ng-container>',
      { source },
    );
    const busy = async (result) => {
      source.next(result);
      await settle();
      return [...view.element.querySelectorAll('p')].map((one) => one.getAttribute('aria-busy'));
    };
    expect(await busy('a')).toEqual([null, 'false']);
    expect(await busy(Result.loading())).toEqual(['true', 'true']);
    expect(await busy(Result.error('x'))).toEqual([null, 'false']);
  });

  describe('moves focus', () => {
    let backend: Backend;

    async function focusRetry(keys = '') {
      backend = new Backend();
      const view = render(
        `<input /><ul *statefulView="source ${keys}"><li><a href="#">a</a></li></ul>`,
        {
          source: backend.request$,
        },
      );
      await backend.fail('x');
      await tick(500);
      await tick(500);
      view.query('button').focus();
      return view;
    }

    for (const keys of ['', '; loading: null', '; loading: { after: 9000 }']) {
      it(`from Retry to the content, with "${keys}"`, async () => {
        const view = await focusRetry(keys);
        await view.click();
        await backend.reply('a');
        expect(document.activeElement).toBe(view.query('ul'));
      });

      it(`from Retry to Retry after another failure, with "${keys}"`, async () => {
        const view = await focusRetry(keys);
        await view.click();
        await backend.fail('y');
        expect(document.activeElement).toBe(view.query('button'));
      });

      it(`not once the user has moved on, with "${keys}"`, async () => {
        const view = await focusRetry(keys);
        await view.click();
        view.query('input').focus();
        await backend.reply('a');
        expect(document.activeElement).toBe(view.query('input'));
      });
    }

    it('across a transition, whose leaving view is inert', async () => {
      const slow = () => ({ finished: new Promise(() => undefined), cancel: () => undefined });
      configure(provideStatefulView(withTransition(() => slow)));
      const view = await focusRetry();
      await view.click();
      view.query('button').blur();
      await backend.reply('a');
      await tick(500);
      expect(document.activeElement).toBe(view.query('ul'));
    });

    it('to content that is no control without a ring, and leaves no trace there', async () => {
      const view = await focusRetry();
      view.element.append(document.createElement('style'));
      view.query('style').textContent = 'ul:focus { outline-style: solid }';
      await view.click();
      await backend.reply('a');
      const list = view.query('ul');
      expect([document.activeElement, getComputedStyle(list).outlineStyle]).toEqual([list, 'none']);
      // A window without focus fires none.
      list.dispatchEvent(new FocusEvent('blur'));
      expect(list.getAttributeNames()).toEqual([]);
    });

    it('not when nothing had focus', async () => {
      const view = await focusRetry();
      view.query('button').blur();
      await view.click();
      await backend.reply('a');
      expect(document.activeElement).toBe(document.body);
    });
  });
});
