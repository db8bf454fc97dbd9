import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  StatefulViewScope,
  loadEach,
  provideStatefulView,
  stateful,
  withRetry,
} from 'ngx-stateful-view';
import { StatefulOverlayHarness } from 'ngx-stateful-view/testing';
import { of } from 'rxjs';
import { Backend } from '../../../test-support/backend';
import { drawn, settle, tick, until, useFakeClock } from '../../../test-support/clock';
import { PLACES } from '../../../test-support/places';
import { component, configure, render, takeMessages } from '../../../test-support/render';
import { configureStock } from '../../../test-support/stock';

const VIEW = '[data-stateful-view]';
const isSeen = (element: Element) => element.checkVisibility({ visibilityProperty: true });
const takesFocus = (element: HTMLElement) => (element.focus(), document.activeElement === element);

describe('an overlay with a source', () => {
  let backend: Backend<unknown>;
  const page = signal(1);
  beforeEach(() => {
    backend = new Backend();
    page.set(1);
    scrollTo(0, 0);
    configureStock({ animated: false, onError: () => undefined });
  });

  function renderPaged(template: string, metadata = {}) {
    const view = render(
      `<div style="position: fixed; inset: 0; overflow: auto">${template}<footer>.</footer></div>`,
      () => ({ load: stateful(loadEach(page, () => backend.request$)) }),
      metadata,
    );
    return { ...view, box: (selector: string) => view.query(selector).getBoundingClientRect() };
  }

  describe('on a fake clock', () => {
    useFakeClock();
    const Chart = component('<p style="height: 200px">chart</p>', () => ({}), {
      selector: 'app-chart',
    });
    const hosts = {
      'a block': '<div id="host" *O style="height: 200px"><p>rows</p></div>',
      "a component's host": '<app-chart id="host" *O />',
      'a table':
        '<table id="host" *O style="width: 300px"><tr><td style="height: 200px">rows</td></tr></table>',
      "a table's body":
        '<table style="width: 300px"><tbody id="host" *O><tr><td style="height: 200px">rows</td></tr></tbody></table>',
      'a canvas': '<canvas id="host" *O width="300" height="200"></canvas>',
      'a scrolling box':
        '<div id="host" *O style="height: 200px; overflow: auto"><p style="height: 900px">rows</p></div>',
      'a block that a transform scales':
        '<div style="scale: 0.8"><div id="host" *O style="height: 200px">rows</div></div>',
      // WebKit measures a zoomed element and the window in different units.
      ...('currentCSSZoom' in Element.prototype && {
        'a block that is zoomed':
          '<div style="zoom: 0.8"><div id="host" *O style="height: 200px">rows</div></div>',
      }),
      'a block in a column':
        '<div style="columns: 2"><p style="height: 200px; margin: 0; break-inside: avoid"></p><div id="host" *O style="height: 200px; break-inside: avoid">rows</div></div>',
      'an item of a flex row':
        '<div style="display: flex; gap: 9px"><div id="host" *O style="height: 200px; flex: 1">rows</div></div>',
    };
    for (const [name, template] of Object.entries(hosts)) {
      it(`lies over ${name}, which stays where and as it is`, async () => {
        const view = renderPaged(template.replace('*O', '[statefulOverlay]="load"'), {
          imports: [Chart],
        });
        const host = view.query('#host');
        const content = host.querySelector('p, td') ?? host;
        await backend.reply('a');
        host.scrollTop = 50;
        const layout = () => [view.box('#host'), view.box('footer'), host.scrollTop];
        const before = layout();
        expect([isSeen(content), view.query(VIEW)]).toEqual([true, null!]);

        page.set(2);
        await settle();
        expect([isSeen(content), host.inert, view.query(VIEW)]).toEqual([false, true, null!]);
        await tick(200);
        expect(view.query(VIEW).textContent).toBe('Loading…');
        await backend.fail('x');
        await drawn();
        expect([isSeen(content), ...layout()]).toEqual([false, ...before]);
        for (const edge of ['top', 'right', 'bottom', 'left']) {
          expect(view.box('ngx-stateful-overlay')[edge]).toBeCloseTo(view.box('#host')[edge], 0);
        }
        const [shown, frame] = [view.box(VIEW), view.box('#host')];
        const scale = template.includes(': 0.8') ? 0.8 : 1;
        const margin = Math.min(12 * scale, 0.03 * frame.width);
        expect(shown.height).toBeCloseTo(frame.height, 0);
        expect(shown.top).toBeCloseTo(frame.top, 0);
        expect(shown.left).toBeCloseTo(frame.left + margin, 0);
        expect(shown.right).toBeCloseTo(frame.right - margin, 0);

        await view.click();
        await backend.reply('b');
        expect([
          isSeen(content),
          host.inert,
          view.query('ngx-stateful-overlay'),
          ...layout(),
        ]).toEqual([true, false, null!, ...before]);
      });
    }

    for (const [place, { wrap }] of Object.entries(PLACES)) {
      it(`takes a source ${place}, with retries`, async () => {
        configure(provideStatefulView(withRetry()));
        const view = render(
          '<p [statefulOverlay]="source" #o="statefulOverlay">rows</p><b>{{ o.controller.state() }}</b>',
          () => ({
            source: wrap(backend.request$),
          }),
        );
        await backend.fail({ status: 503 });
        expect(view.query('b').textContent).toBe('error');
        await tick(2000);
        await backend.reply('a');
        expect([view.text(), isSeen(view.query('p'))]).toEqual(['rowscontent', true]);
      });
    }

    it('blocks nothing in a refresh, and has the usual sign and notice', async () => {
      const view = renderPaged(
        '<div id="host" [statefulOverlay]="load" style="height: 200px"><input /></div>',
      );
      await backend.reply('a');
      view.host.load.reload();
      await tick(300);
      expect([takesFocus(view.query('input')), view.query('#host').ariaBusy]).toEqual([
        true,
        'true',
      ]);
      await drawn();
      expect(view.box('[role=progressbar]').width).toBeCloseTo(view.box('#host').width, 0);
      await backend.fail('x');
      await drawn();
      expect(view.box('[data-stateful-notice]').bottom).toBeCloseTo(view.box('#host').bottom, 0);
    });

    it("takes focus over from its notice's Retry", async () => {
      const view = renderPaged('<div id="host" [statefulOverlay]="load">rows</div>');
      await backend.reply('a');
      view.host.load.reload();
      await backend.fail('x');
      view.query('button').focus();
      await view.click();
      await backend.reply('b');
      expect(document.activeElement).toBe(view.query('#host'));
    });

    it('gives focus back to where it was, unless the visitor has moved on', async () => {
      const view = renderPaged(
        '<div [statefulOverlay]="load"><input id="in" /></div><input id="out" />',
      );
      await backend.reply('a');
      for (const movesOn of [false, true]) {
        view.query('#in').focus();
        page.update((number) => number + 1);
        await tick(200);
        expect(view.query('#in').closest('[inert]')).not.toBeNull();
        if (movesOn) view.query('#out').focus();
        await backend.reply('b');
        expect(document.activeElement).toBe(view.query(movesOn ? '#out' : '#in'));
      }
    });

    it('with insets leaves a filter its focus in every state, and hides the rows', async () => {
      const view =
        renderPaged(`<div [statefulOverlay]="load" [statefulOverlayLoading]="{ insets: { top: 40 } }">
        <div style="height: 40px"><input /></div><p style="height: 200px; margin: 0"><a href="">row</a></p></div>`);
      await backend.reply('a');
      view.query('input').focus();
      for (const answer of [() => backend.reply([]), () => backend.fail('x')]) {
        page.update((number) => number + 1);
        await settle();
        expect([isSeen(view.query('a')), takesFocus(view.query('a'))]).toEqual([false, false]);
        await answer();
        await drawn();
        expect([
          document.activeElement,
          isSeen(view.query('input')),
          isSeen(view.query('a')),
        ]).toEqual([view.query('input'), true, false]);
        expect(view.box(VIEW).top).toBeCloseTo(view.box('p').top, 0);
      }
      await view.click();
      await backend.reply('b');
      expect([takesFocus(view.query('a')), view.query('[style*=clip-path]')]).toEqual([
        true,
        null!,
      ]);
    });

    it('makes room for an error in an element that has none, and gives it back', async () => {
      const view = renderPaged('<div id="host" [statefulOverlay]="load"></div>');
      await backend.fail('x');
      await drawn();
      expect([view.box('#host').height, view.box(VIEW).height]).toEqual([24, 24]);
      await view.click();
      await backend.reply('a');
      expect(view.box('#host').height).toBe(0);
    });

    it("lies above the element's sticky cells, and below the page's bar", async () => {
      const view =
        renderPaged(`<nav style="position: fixed; inset: 0 0 auto; height: 30px; z-index: 1"></nav>
        <div [statefulOverlay]="load" style="height: 200px"><p style="position: sticky; top: 0; z-index: 100; height: 99px; margin: 0"></p></div>`);
      await backend.fail('x');
      await drawn();
      expect(document.elementFromPoint(50, 10)).toBe(view.query('nav'));
      expect(document.elementFromPoint(50, 50)!.closest(VIEW)).not.toBeNull();
    });

    it('is part of an outage, and takes its own templates', async () => {
      const view = render(
        `<p [statefulOverlay]="rows">a</p><p [statefulOverlay]="rows" [statefulOverlayError]="own">b</p>
         <ng-template #own let-outage="outage">own {{ outage }}</ng-template>`,
        { rows: backend.request$ },
      );
      await backend.fail({ status: 503 });
      expect([view.text(), TestBed.inject(StatefulViewScope).failed()]).toEqual([
        'aNot availablebown true',
        2,
      ]);
    });

    it('never shows the page before, for flags whose rows are still in their field', async () => {
      const state = { rows: ['page 1'], busy: signal(false), failure: signal(''), page };
      const view = render(
        '<p [statefulOverlay]="{ value: rows, loading: busy(), error: failure() }" [statefulOverlayKey]="page()">{{ rows }}</p>',
        state,
      );
      const seen = async () => (await settle(), isSeen(view.query('p')));
      expect(await seen()).toBeTrue();
      page.set(2);
      state.busy.set(true);
      expect(await seen()).toBeFalse();
      state.busy.set(false);
      state.failure.set('x');
      expect(await seen()).toBeFalse();
    });

    it('says what to write for a source of the wrong kind, and hides nothing', async () => {
      const view = render('<p [statefulOverlay]="[1]">a</p><p [statefulOverlay]="busy$">b</p>', {
        busy$: of(false),
      });
      await settle();
      expect(takeMessages()).toEqual([
        jasmine.stringMatching(/an array is not a source.*boolean/),
        jasmine.stringContaining('| async'),
      ]);
      expect([...view.element.querySelectorAll('p')].map(isSeen)).toEqual([true, true]);
    });
  });

  it('centres its view in the part that is in sight', async () => {
    const view = renderPaged('<div [statefulOverlay]="load" style="height: 5000px"></div>');
    await backend.fail('x');
    await drawn();
    for (const top of [0, 2000]) {
      view.query('div').scrollTop = top;
      await until(() => Math.abs(view.box(VIEW).top) < 1);
      expect(view.box(VIEW).height).toBeCloseTo(innerHeight, -1.5);
    }
  });

  it("takes the element's text colour, and hides a picture that is bound to its background", async () => {
    const view = renderPaged(
      `<div id="host" [statefulOverlay]="load" style="color: white; background: navy url('data:,')"><p>a</p></div>`,
    );
    await backend.fail('x');
    await drawn();
    const { backgroundImage, backgroundColor } = getComputedStyle(view.query('#host'));
    expect([backgroundImage, backgroundColor]).toEqual(['none', 'rgb(0, 0, 128)']);
    expect(getComputedStyle(view.query('.stateful-message')).color).toBe('rgb(255, 255, 255)');
  });

  it('stays hidden while an overlay with insets around it comes and goes', async () => {
    const busy = signal(true);
    const view = render(
      `<div [statefulOverlay]="busy" [statefulOverlayLoading]="{ insets: { top: 20 } }" style="padding-top: 30px">
         <div id="host" [statefulOverlay]="load"><p>rows</p></div>
       </div>`,
      () => ({ busy, load: stateful(loadEach(page, () => backend.request$)) }),
    );
    const looks: boolean[][] = [];
    for (const step of [
      () => backend.reply('a'),
      () => page.set(2),
      () => busy.set(false),
      () => backend.reply('b'),
    ]) {
      await step();
      await settle();
      looks.push([isSeen(view.query('p')), view.query('#host').inert]);
    }
    expect(looks).toEqual([
      [true, false],
      [false, true],
      [false, true],
      [true, false],
    ]);
  });

  it('has a harness', async () => {
    const view = renderPaged(
      '<p [statefulOverlay]="false">a</p><p id="host" [statefulOverlay]="load">b</p>',
    );
    await backend.fail('x');
    await drawn();
    const [flag, overlay] = await TestbedHarnessEnvironment.loader(view.fixture).getAllHarnesses(
      StatefulOverlayHarness,
    );
    expect([await flag.isBusy(), await flag.getView(), await overlay.isHidden()]).toEqual([
      false,
      null,
      true,
    ]);
    await (await overlay.getView())!.retry();
    await backend.reply('a');
    expect([await overlay.isHidden(), await overlay.getView()]).toEqual([false, null]);
  });
});
