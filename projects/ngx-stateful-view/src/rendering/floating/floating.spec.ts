import { CUSTOM_ELEMENTS_SCHEMA, ViewEncapsulation, afterNextRender, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { MatExpansionModule } from '@angular/material/expansion';
import { stateful } from 'ngx-stateful-view';
import { trackAnnouncements } from '../../../test-support/announcements';
import { Backend } from '../../../test-support/backend';
import { drawn, sleep, until } from '../../../test-support/clock';
import { component, render } from '../../../test-support/render';
import { configureStock } from '../../../test-support/stock';

const NOTICE = 'ngx-stateful-notice .stateful-box';
function takesPointer(element: Element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
}
const near = (a: number, b: number) => Math.abs(a - b) < 1;

describe('a view on a real page', () => {
  let backend: Backend<unknown>;
  beforeEach(() => {
    backend = new Backend();
    configureStock({ animated: false, refreshing: { after: 0 }, onError: () => undefined });
  });
  const Scroller = component(
    '<div style="height: 200px; overflow: auto"><slot></slot></div>',
    () => ({}),
    {
      selector: 'app-scroller',
      encapsulation: ViewEncapsulation.ShadowDom,
    },
  );
  function show(template: string) {
    const view = render(
      `<div style="position: fixed; inset: 0; width: 360px; overflow: auto">${template}</div>`,
      () => ({
        load: stateful(backend.request$),
        rows: Array(40),
        other: signal(false),
        request: backend.request$,
      }),
      { imports: [Scroller, MatExpansionModule], schemas: [CUSTOM_ELEMENTS_SCHEMA] },
    );
    const box = (selector: string) => document.querySelector(selector)!.getBoundingClientRect();
    async function failRefresh() {
      await backend.reply('a');
      view.host.load.reload();
      await backend.fail('x');
      await drawn();
    }
    return { ...view, box, failRefresh };
  }

  it('follows its element when a <details> opens above it', async () => {
    const view = show(
      '<details><p style="height: 99px"></p></details><div id="host" [statefulOverlay]="load" style="height: 99px"></div>',
    );
    await backend.fail('x');
    await sleep(100);
    view.query<HTMLDetailsElement>('details').open = true;
    await until(() => near(view.box('ngx-stateful-overlay').top, view.box('#host').top));
    expect(view.box('#host').top).toBeGreaterThan(99);
  });

  it('stays in sight in a scroller that is in a shadow root', async () => {
    const view = show(
      '<app-scroller><div *statefulView="load" style="height: 2000px"></div></app-scroller>',
    );
    await view.failRefresh();
    const scroller = view.query('app-scroller').shadowRoot!.querySelector('div')!;
    for (const top of [0, 900]) {
      scroller.scrollTop = top;
      await until(() => near(view.box(NOTICE).bottom, 192));
    }
    expect(scroller.scrollTop).toBe(900);
  });

  it('measures nothing in a render while it is scrolled out of its box, and then comes back', async () => {
    const view = show(`<div id="box" style="height: 99px; overflow: auto">
      <div *statefulView="load" style="height: 99px"></div><p style="height: 900px"></p></div>`);
    await view.failRefresh();
    view.query('#box').scrollTop = 500;
    await drawn();
    expect(takesPointer(view.query('button'))).toBeFalse();
    const measured = spyOn(Element.prototype, 'getBoundingClientRect').and.callThrough();
    view.query('#box').scrollTop = 600;
    TestBed.tick();
    await drawn();
    expect(measured).not.toHaveBeenCalled();
    view.query('#box').scrollTop = 0;
    await until(() => takesPointer(view.query('button')));
  });

  for (const region of ['*statefulView="load"', '[statefulOverlay]="load"']) {
    it(`does not lengthen the page from far down in a box, for ${region}`, async () => {
      const view = render(
        `<div id="box" style="height: 99px; overflow: auto"><p style="height: 5000px"></p>
           <div ${region} style="height: 99px"></div></div>`,
        () => ({ load: stateful(backend.request$) }),
      );
      await backend.reply('a');
      const size = () => [
        document.documentElement.scrollWidth,
        document.documentElement.scrollHeight,
      ];
      const before = size();
      view.host.load.reload();
      await backend.fail('x');
      for (const top of [0, 9999, 0]) {
        view.query('#box').scrollTop = top;
        await drawn();
        expect(size()).toEqual(before);
      }
    });
  }

  it('looks for no bars after a render that has moved nothing', async () => {
    const view = show('<div *statefulView="load" style="height: 200px">{{ other() }}</div>');
    await view.failRefresh();
    await drawn();
    const probed = spyOn(document, 'elementsFromPoint').and.callThrough();
    view.host.other.set(true);
    await drawn();
    // An announcement looks into the window's corner, for a modal dialog.
    const probes = probed.calls.allArgs().filter(([x]) => x > 0);
    expect([view.text().startsWith('true'), probes]).toEqual([true, []]);
  });

  it('comes into sight when Tab reaches its Retry', async () => {
    const view = show(
      '<p style="height: 3000px"></p><div [statefulOverlay]="load" style="height: 200px"></div>',
    );
    await backend.fail('x');
    await drawn();
    expect(takesPointer(view.query('button'))).toBeFalse();
    view.query('button').dispatchEvent(new FocusEvent('focusin', { bubbles: true }));
    await until(() => takesPointer(view.query('button')));
  });

  it('is not seen at the edge of a closed panel', async () => {
    const view = show(`<div id="panel" style="margin-top: 99px; height: 0; overflow: hidden">
      <div *statefulView="load" style="height: 200px"></div></div>`);
    await view.failRefresh();
    expect(takesPointer(view.query('button'))).toBeFalse();
    view.query('#panel').style.height = '200px';
    await until(() => takesPointer(view.query('button')));
  });

  it('finds content whose elements were replaced while it was out of sight', async () => {
    const view = show(`<p style="height: 3000px"></p><ng-container *statefulView="load">
      @if (other()) { <p id="new" style="height: 200px"></p> } @else { <p style="height: 200px"></p> }</ng-container>`);
    await view.failRefresh();
    view.host.other.set(true);
    await drawn();
    view.query('#new').scrollIntoView();
    await until(() => takesPointer(view.query('button')));
    expect(view.box(NOTICE).bottom).toBeCloseTo(view.box('#new').bottom - 8, 0);
  });

  it('follows several roots in a parent without a box', async () => {
    const view =
      show(`<details><p style="height: 99px"></p></details><div style="display: contents">
      <ng-container *statefulView="load"><p style="height: 50px"></p><p id="last" style="height: 50px"></p></ng-container></div>`);
    await view.failRefresh();
    await sleep(100);
    view.query<HTMLDetailsElement>('details').open = true;
    await until(() => near(view.box(NOTICE).bottom, view.box('#last').bottom - 8));
    expect(view.box(NOTICE).top).toBeGreaterThan(99);
  });

  for (const panel of [
    '<div style="position: absolute; top: 50px; width: 300px"><div *O style="height: 200px"></div></div>',
    '<div *O style="position: absolute; top: 50px; width: 300px; height: 200px"></div>',
  ]) {
    it(`is seen in ${panel.slice(0, 40)}, which escapes a parent that clips`, async () => {
      const view = show(
        `<div style="height: 20px; overflow: hidden">${panel.replace('*O', '[statefulOverlay]="load"')}</div>`,
      );
      await backend.fail('x');
      await drawn();
      const { x, y } = view.box('ngx-stateful-overlay button');
      expect(view.query('button').contains(document.elementFromPoint(x + 9, y + 9))).toBeTrue();
    });
  }

  it('keeps the focus that it gives to a control of its own', async () => {
    const Focusing = component(
      '<button id="own">Again</button>',
      () => (afterNextRender({ earlyRead: () => document.getElementById('own')!.focus() }), {}),
    );
    const view = render('<p [statefulOverlay]="request" [statefulOverlayError]="own">a</p>', {
      request: backend.request$,
      own: Focusing,
    });
    await backend.fail('x');
    expect(document.activeElement).toBe(view.query('#own'));
  });

  it('leaves an inline style that the application has set meanwhile', async () => {
    const view = show('<div id="host" [statefulOverlay]="load"></div>');
    await backend.fail('x');
    await drawn();
    view.query('#host').style.minHeight = '77px';
    await view.click();
    await backend.reply('a');
    expect(view.query('#host').style.cssText).toBe('min-height: 77px;');
  });

  it("does with a test's stub of ResizeObserver", async () => {
    const nothing = () => undefined;
    spyOn(window, 'ResizeObserver').and.callFake(function (report) {
      return { observe: (target) => report([{ target }]), unobserve: nothing, disconnect: nothing };
    } as never);
    const view = show('<p [statefulOverlay]="load">a</p>');
    await backend.fail('x');
    expect(view.text()).toContain('Retry');
  });

  it('has the words of a failed refresh below a small region, with inline: false', async () => {
    const view = show(
      '<p style="overflow: hidden"><b *statefulView="load; refreshError: { inline: false }">OK</b></p>',
    );
    await view.failRefresh();
    expect(view.box(NOTICE).top).toBeGreaterThan(view.box('b').bottom);
    const { x, y } = view.box(`${NOTICE} .stateful-message`);
    expect(document.elementFromPoint(x + 9, y + 9)!.textContent).toContain('Could not update.');
  });

  it('measures nothing when an unrelated box scrolls', async () => {
    const view =
      show(`<div id="other" style="height: 50px; overflow: auto"><p style="height: 900px"></p></div>
      <div *statefulView="load" style="height: 99px"></div>`);
    await view.failRefresh();
    await sleep(200);
    const measured = spyOn(Element.prototype, 'getBoundingClientRect').and.callThrough();
    const scrolled = new Promise((done) => view.query('#other').addEventListener('scroll', done));
    view.query('#other').scrollTop = 99;
    await scrolled;
    await sleep(60);
    expect(measured).not.toHaveBeenCalled();
  });

  it("has the sign of a refresh at the top edge of a component's inline host", async () => {
    const view = show(
      '<p></p><app-form *statefulView="load"><input style="height: 60px" /></app-form>',
    );
    await backend.reply('a');
    view.host.load.reload();
    await until(() => view.query('[role=progressbar]')?.style.translate);
    expect(view.box('[role=progressbar]').top).toBeLessThanOrEqual(view.box('input').top);
  });

  for (const foot of [
    '<nav id="foot" style="height: 48px"><a href="">Next</a></nav>',
    '<mat-paginator id="foot" style="display: block; height: 48px"></mat-paginator>',
    '<div style="text-align: end"><button id="foot" style="width: 90px; height: 40px">Next</button></div>',
  ]) {
    it(`keeps its notice off ${foot.slice(0, 40)}`, async () => {
      const view = show(`<div *statefulView="load"><div style="height: 200px"></div>${foot}</div>`);
      await view.failRefresh();
      await until(() => near(view.box(NOTICE).bottom, view.box('#foot').top - 8));
      expect(view.box(NOTICE).top).toBeGreaterThan(0);
    });
  }

  it('gets its sentence back when the panel opens in which it has failed', async () => {
    const view =
      show(`<mat-expansion-panel><mat-expansion-panel-header>More</mat-expansion-panel-header>
      <p>We suggest <b *statefulView="load">a</b></p></mat-expansion-panel>`);
    await backend.fail('x');
    await view.click('mat-expansion-panel-header');
    await sleep(400);
    await until(() => view.query('.stateful-message').offsetWidth > 99);
    expect(getComputedStyle(view.query('.stateful-message')).opacity).toBe('1');
  });

  it('has words and Retry in a card that has the role of a button', async () => {
    const view = show(
      '<div role="button" (click)="rows.pop()"><h3>Stock</h3><p *statefulView="load">a</p></div>',
    );
    await backend.fail('x');
    await drawn();
    expect(view.box('[data-stateful-view]').height).toBeGreaterThan(99);
    await view.click();
    expect([backend.requests, view.host.rows.length]).toEqual([2, 40]);
  });

  for (const place of [
    '<ion-buttons><b *V>1</b></ion-buttons>',
    '<ion-item><ion-label>Stock</ion-label><ion-note slot="end" *V>1</ion-note></ion-item>',
    '<ion-item><ion-label>Stock</ion-label><ion-note slot="end"><div *V>1</div></ion-note></ion-item>',
    '<div class="navbar"><div *V>1</div></div>',
  ]) {
    it(`is an icon in ${place}`, async () => {
      const view = show(place.replace('*V', '*statefulView="load"'));
      await backend.fail('x');
      await drawn();
      expect(view.box('[data-stateful-view]').width).toBeLessThan(30);
    });
  }

  for (const font of ['DejaVu Sans', 'monospace', 'serif']) {
    it(`shows every word of a line in ${font}, where there is room`, async () => {
      const view = show(
        `<div style="width: 900px; font: 16px/24px '${font}', ${font}"><p *statefulView="load; inline: true"></p></div>`,
      );
      await backend.fail({ status: 503 });
      const { scrollHeight, clientHeight } = view.query('.stateful-message');
      expect([scrollHeight, clientHeight]).toEqual([24, 24]);
    });
  }

  it('is announced at the root of a ShadowDom component', async () => {
    const announced = trackAnnouncements();
    render(
      '<p *statefulView="request"></p>',
      { request: backend.request$ },
      { encapsulation: ViewEncapsulation.ShadowDom },
    );
    await backend.fail('x');
    await until(() => announced.length);
    expect(announced).toEqual(['Something went wrong.']);
  });
});
