import { MatTableModule } from '@angular/material/table';
import { provideStatefulView, skeleton, stateful } from 'ngx-stateful-view';
import { startWith } from 'rxjs';
import { Backend } from '../../../test-support/backend';
import { drawn, settle, until } from '../../../test-support/clock';
import { configure, render } from '../../../test-support/render';
import { configureStock } from '../../../test-support/stock';
import { STILL_TABLE } from '../../../test-support/webkit';

const NOTICE = '[data-stateful-notice] .stateful-box';
const SIGN = '[role=progressbar]';

describe('the sign of a refresh and the notice of a failed one', () => {
  let backend: Backend<unknown>;
  beforeEach(() => {
    backend = new Backend();
    configureStock({ animated: false, refreshing: { after: 0 }, loading: { after: 0 } });
  });
  afterEach(() => scrollTo(0, 0));

  async function refresh(template: string) {
    const view = render(`${template}<footer>.</footer>`, () => ({
      load: stateful(backend.request$),
    }));
    await backend.reply('a');
    const box = (selector: string) => view.query(selector).getBoundingClientRect();
    const scrollInto = (top: number) =>
      scrollTo(0, scrollY + view.element.getBoundingClientRect().top + top);
    scrollInto(0);
    const layout = () => [
      view.query('footer').offsetTop,
      view.query('footer').offsetLeft,
      view.element.offsetHeight,
    ];
    const before = layout();
    view.host.load.reload();
    await drawn();
    return { ...view, box, scrollInto, moved: () => layout().some((px, at) => px !== before[at]) };
  }

  it('do not widen the page as an icon at its edge', async () => {
    const view = await refresh(`<div style="position: absolute; inset-inline: 0">
      <p *statefulView="load; refreshError: { inline: 'icon' }">12</p></div>`);
    const { scrollWidth } = document.documentElement;
    await backend.fail('x');
    await drawn();
    expect(view.box(NOTICE).right).toBeCloseTo(document.documentElement.clientWidth, 0);
    expect(document.documentElement.scrollWidth).toBe(scrollWidth);
  });

  for (const dir of ['ltr', 'rtl']) {
    for (const region of [
      '<b *statefulView="load"><i>12,345,678.90</i> </b>',
      '<div *statefulView="load" style="text-align: end"><i>12,345,678.90</i></div>',
      '<b style="display: inline-block"><ng-container *statefulView="load">12,345,678.90</ng-container></b>',
    ]) {
      it(`leave the last digit of ${region} legible, ${dir}`, async () => {
        const view = await refresh(
          `<div id="place" dir="${dir}" style="width: 300px; margin: 40px">${region}</div>`,
        );
        const range = new Range();
        range.selectNodeContents((view.query('i') ?? view.query('b')).firstChild!);
        const digits = range.getBoundingClientRect();
        await backend.fail('x');
        await drawn();
        const { left, right } = view.box(NOTICE);
        const gap = dir === 'ltr' ? left - digits.right : digits.left - right;
        expect(gap).toBeGreaterThanOrEqual(-1);
        expect(gap).toBeLessThan(12);
      });
    }
  }

  const ROWS = `@for (row of [${[...Array(60).keys()]}]; track row) { <li style="height: 50px"><a href="">{{ row }}</a></li> }`;
  const LIST = `<ul *statefulView="load">${ROWS}</ul>`;
  const BARS = `<div id="top" style="position: fixed; inset: 0 0 auto; height: 50px; z-index: 9"></div>
    <div id="tabs" style="position: fixed; inset: auto 0 0; height: 50px; z-index: 9"></div>`;

  for (const template of [
    LIST,
    '<h2>Count: <b *statefulView="load">3</b></h2>',
    '<button><ng-container *statefulView="load">3</ng-container></button>',
    '<div style="display: flex; gap: 20px"><p *statefulView="load">a</p></div>',
    '<ul><li *statefulView="load">a</li></ul>',
    `<table style="${STILL_TABLE}"><tbody><tr *statefulView="load"><td>a</td></tr></tbody></table>`,
  ]) {
    it(`move nothing in ${template.slice(0, 50)}`, async () => {
      const view = await refresh(template);
      expect([!!view.query(SIGN), view.moved()]).toEqual([true, false]);
      await backend.fail('x');
      await drawn();
      expect([!!view.query(NOTICE), view.moved()]).toEqual([true, false]);
      await view.click('[data-stateful-notice] button, button');
      expect(view.moved()).toBe(false);
      await backend.reply('a');
      expect(view.moved()).toBe(false);
    });
  }

  it('stay in sight between a header and a tab bar', async () => {
    const view = await refresh(BARS + LIST);
    view.scrollInto(1000);
    await until(() => Math.abs(view.box(SIGN).top - view.box('#top').bottom) < 1);
    await backend.fail('x');
    await drawn();
    expect(view.box('#tabs').top - view.box(NOTICE).bottom).toBeCloseTo(8, 0);
  });

  it("stand clear of a table's sticky header, and of a label", async () => {
    const view = await refresh(
      `<label style="display: block">Label</label>${LIST.replace('<ul', '<ul style="margin: 0"')}`,
    );
    expect(view.box(SIGN).top).toBeGreaterThanOrEqual(view.box('label').bottom - 0.5);
    view.fixture.destroy();
    const table =
      await refresh(`<div id="box" style="height: 200px; overflow: auto"><table style="border-spacing: 0">
      <thead><tr><th style="position: sticky; top: 0; z-index: 100">Head</th></tr></thead>
      <tbody *statefulView="load"><tr><td style="height: 900px">a</td></tr></tbody></table></div>`);
    table.query('#box').scrollTop = 300;
    await until(() => Math.abs(table.box(SIGN).top - table.box('th').bottom) < 1);
    expect(table.box(SIGN).top).toBeGreaterThan(table.box('#box').top);
  });

  it('each stay by their own list', async () => {
    const view = render(
      `<div style="display: flex; width: 700px">@for (load of loads; track $index) { <div style="flex: 1">${LIST}</div> }</div>`,
      () => ({ loads: [stateful(backend.request$), stateful(backend.request$)] }),
    );
    await backend.reply('a');
    view.host.loads.forEach((load) => load.reload());
    await backend.fail('x');
    await drawn();
    const lists = [...view.element.querySelectorAll('ul')].map((list) =>
      list.getBoundingClientRect(),
    );
    const notices = [...view.element.querySelectorAll(NOTICE)].map((one) =>
      one.getBoundingClientRect(),
    );
    expect(
      notices.map(({ left, right }, at) => left >= lists[at].left && right <= lists[at].right),
    ).toEqual([true, true]);
  });

  it('is an icon in a narrow place, and still the Retry', async () => {
    const view = await refresh(`<div style="width: 120px">${LIST}</div>`);
    await backend.fail('x');
    await drawn();
    expect(view.box(NOTICE).height).toBeLessThan(25);
    await view.click('[data-stateful-notice] button');
    expect(backend.requests).toBe(3);
  });

  for (const [dir, side] of [
    ['ltr', 'right'],
    ['rtl', 'left'],
  ]) {
    it(`is a whole icon at the ${side} edge of the window`, async () => {
      const view = await refresh(
        `<div dir="${dir}" style="position: fixed; top: 50px; ${side}: 0"><b *statefulView="load">3</b></div>`,
      );
      await backend.fail('x');
      await drawn();
      const { left, right } = view.box(NOTICE);
      expect([left >= 0, right <= document.documentElement.clientWidth]).toEqual([true, true]);
    });
  }

  for (const clip of ['overflow: hidden', 'contain: paint', 'content-visibility: auto']) {
    it(`stay inside a parent with ${clip}`, async () => {
      const view = await refresh(
        `<div id="box" style="margin-top: 50px; ${clip}"><div *statefulView="load" style="height: 99px"></div></div>`,
      );
      await until(() => view.box(SIGN).width);
      expect(view.box(SIGN).top).toBeGreaterThanOrEqual(view.box('#box').top - 0.5);
    });
  }

  it('moves aside for the focused control, and can be dismissed until the next failure', async () => {
    const view = await refresh(LIST.replaceAll('<a ', '<a style="display: block; height: 50px" '));
    await backend.fail('x');
    await drawn();
    const { x, y, height } = view.box(NOTICE);
    const link = document
      .elementsFromPoint(x + 20, y + height / 2)
      .find((one) => one.matches('a')) as HTMLElement;
    link.focus({ preventScroll: true });
    await until(() => view.box(NOTICE).bottom < link.getBoundingClientRect().top);

    view.query('.stateful-dismiss').focus();
    const press = (type: string) => {
      document.activeElement!.dispatchEvent(new KeyboardEvent(type, { key: 'Enter' }));
      return settle();
    };
    // The repeats of a held key must not reach what has focus next.
    await press('keydown');
    expect(document.activeElement).toBe(view.query('.stateful-dismiss'));
    await press('keyup');
    expect([view.query(NOTICE), view.query('ul').contains(document.activeElement)]).toEqual([
      null!,
      true,
    ]);
    view.host.load.reload();
    await backend.fail('y');
    expect(view.query(NOTICE)).not.toBeNull();
  });

  it('says what is true offline, while Retry runs, and after a partial result', async () => {
    const view = await refresh('<p *statefulView="load"></p>');
    await backend.fail({ status: 0 });
    expect(view.text()).toBe('No connection. This may be out of date.Retry.');
    await view.click();
    expect(view.query('button').textContent).toBe('Retrying…');
    const partial = render('<p *statefulView="rows"></p>', {
      rows: backend.request$.pipe(startWith('a')),
    });
    await backend.fail('x');
    expect(partial.text()).toBe('Could not finish loading.Retry');
  });

  describe('leave focus near after Retry', () => {
    const press = async (view) => (
      view.query('button').focus({ preventScroll: true }),
      view.click()
    );

    it('in a long list', async () => {
      const view = await refresh(LIST);
      await backend.fail('x');
      view.scrollInto(1500);
      await until(() => view.box(NOTICE).top > 0 && view.box(NOTICE).top < innerHeight);
      await press(view);
      await backend.reply('b');
      const { top, bottom } = document.activeElement!.getBoundingClientRect();
      expect([document.activeElement!.localName, top >= 0, bottom <= innerHeight + 50]).toEqual([
        'li',
        true,
        true,
      ]);
    });

    it('that leads to a skeleton', async () => {
      configure(provideStatefulView({ onError: () => undefined }));
      const view = render('<section><p *statefulView="rows; loading: bones">a</p></section>', {
        rows: backend.request$,
        bones: skeleton('a'),
      });
      await backend.fail('x');
      await press(view);
      expect(document.activeElement).toBe(view.query('section'));
      await backend.reply('a');
      expect([document.activeElement, view.query('section[tabindex]')]).toEqual([
        view.query('p'),
        null!,
      ]);
    });

    it('below a Material table', async () => {
      const view = render(
        `<table mat-table [dataSource]="[]"><tr mat-row *matRowDef="let row; columns: []"></tr></table>
         <ng-container *statefulView="rows" />`,
        { rows: backend.request$ },
        { imports: [MatTableModule] },
      );
      await backend.fail('x');
      await press(view);
      await backend.reply('a');
      expect(document.activeElement).toBe(view.query('table'));
    });
  });
});
