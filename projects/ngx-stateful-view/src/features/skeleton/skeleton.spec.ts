import { CSP_NONCE } from '@angular/core';
import { Result, provideStatefulView, skeleton } from 'ngx-stateful-view';
import { Subject } from 'rxjs';
import { settle, tick, useFakeClock } from '../../../test-support/clock';
import { component, configure, render, takeErrors } from '../../../test-support/render';

describe('skeleton', () => {
  useFakeClock();
  let source: Subject<unknown>;
  let created: number;
  beforeEach(() => {
    [source, created] = [new Subject(), 0];
    configure(provideStatefulView({ loading: { after: 200 } }));
  });

  const Child = component('<b>child</b>', () => (created++, {}), { selector: 'app-child' });
  function renderRows(keys = 'loading: bones') {
    const view = render(
      `<ng-container *statefulView="source as rows; ${keys}">
         bare {{ rows[0] }}
         @for (row of rows; track row) { <p style="color: red">{{ row }}<button>Go</button><app-child /></p> }
       </ng-container><footer>.</footer>`,
      { source, bones: skeleton(['sample 1', 'sample 2']) },
      { imports: [Child] },
    );
    const opacity = () => Number(getComputedStyle(view.query('p')).opacity);
    return { ...view, opacity, footer: () => view.query('footer').getBoundingClientRect().top };
  }

  it('gives projected nodes back as they were', async () => {
    const Card = component(
      '<ng-container *statefulView="source; loading: bones"><ng-content /></ng-container>',
      () => ({ source, bones: skeleton('a') }),
      {
        selector: 'app-card',
      },
    );
    const view = render(
      '<app-card>Hello <button>Go</button><i aria-hidden="true"></i></app-card>',
      {},
      { imports: [Card] },
    );
    await tick(200);
    expect(view.query('button').inert).toBeTrue();
    source.next('a');
    await settle();
    expect([view.text(), view.query('[inert], [data-stateful-skeleton]')]).toEqual([
      'Hello Go',
      null!,
    ]);
    expect([view.query('button').ariaHidden, view.query('i').ariaHidden]).toEqual([null, 'true']);
  });

  const drawn = async (template: string) => {
    const view = render(template.replace('*V', '*statefulView="source as text; loading: bones"'), {
      source,
      bones: skeleton('Some words'),
    });
    await tick(200);
    return view;
  };

  it('is as faint under a root with display: contents', async () => {
    const view = await drawn('<div *V style="display: contents"><p>{{ text }}</p></div>');
    expect(Number(getComputedStyle(view.query('p')).opacity)).toBeLessThan(0.3);
  });

  it('has the height of content that is only text, and leaves only that text', async () => {
    const view = await drawn(
      '<div style="line-height: 30px"><ng-container *V>{{ text }}</ng-container></div>',
    );
    expect(view.query('div').offsetHeight).toBe(30);
    source.next('real');
    await settle();
    expect([view.text(), view.query('span')]).toEqual(['real', null!]);
  });

  it('takes its colour from the text around it, and so shows on a grey page', async () => {
    const redOf = async (color: string) => {
      const view = await drawn(`<div style="color: ${color}"><p *V>{{ text }}</p></div>`);
      return Number(/[\d.]+/.exec(getComputedStyle(view.query('p')).textDecorationColor)![0]);
    };
    expect(await redOf('black')).toBeCloseTo(0.25, 1);
    expect(await redOf('white')).toBeCloseTo(0.75, 1);
  });

  it('holds its space unseen during after, and then shows in the same nodes', async () => {
    const view = renderRows();
    const [first, footer] = [view.query('p'), view.footer()];
    expect([view.opacity(), view.element.querySelectorAll('p').length]).toEqual([0, 2]);
    await tick(200);
    expect(view.opacity()).toBeGreaterThan(0.1);
    expect([view.query('p'), view.footer(), created]).toEqual([first, footer, 2]);
  });

  for (const [style, ofTwo, ofFive] of [
    ['border-spacing: 0', 80, 200],
    ['border-spacing: 4px', 92, 224],
    ['border-collapse: collapse', 80, 200],
  ] as const) {
    for (const { rows, height } of [
      { rows: [1, 2], height: ofTwo },
      { rows: [1, 2, 3, 4, 5], height: ofFive },
    ]) {
      it(`holds the height of ${rows.length} rows without stretching its own, under ${style}`, async () => {
        configure(provideStatefulView({ steady: true, loading: { after: 200 } }));
        const view = render(
          `<table style="${style}"><tbody *statefulView="source as rows; loading: bones">
             @for (row of rows; track row) { <tr><td style="height: 40px; padding: 0">{{ row }}</td></tr> }
           </tbody></table>`,
          { source, bones: skeleton([1, 2]) },
        );
        const heights = () => ['table', 'tr'].map((name) => view.query(name).offsetHeight);
        source.next(rows);
        await settle();
        expect(heights()).toEqual([height, 40]);
        source.next(Result.idle());
        source.next(Result.loading());
        for (const ms of [0, 200]) {
          await tick(ms);
          const drawn = view.element.querySelectorAll('[data-stateful-skeleton] tr').length;
          expect([drawn, ...heights()]).toEqual([2, height, 40]);
        }
      });
    }
  }

  it('draws a thick bar over its text', () => {
    const style = getComputedStyle(renderRows().query('p'));
    expect(style.textDecorationLine).toBe('line-through');
    expect(parseFloat(style.textDecorationThickness)).toBeGreaterThan(10);
  });

  it('lets no sample text be read, copied, announced or reached', async () => {
    const view = renderRows('loading: { view: bones, after: 0 }');
    await settle();
    expect(view.text()).not.toContain('bare');
    for (const row of view.element.querySelectorAll('p')) {
      expect([row.inert, row.getAttribute('aria-hidden')]).toEqual([true, 'true']);
      for (const element of [row, ...row.querySelectorAll('*')]) {
        expect(getComputedStyle(element).color).toBe('rgba(0, 0, 0, 0)');
      }
    }
    view.query('button').focus();
    expect(document.activeElement).toBe(document.body);
    getSelection()!.selectAllChildren(view.element);
    expect(getSelection()!.toString()).not.toContain('sample');
    getSelection()!.removeAllRanges();
  });

  for (const ms of [0, 200]) {
    it(`gives none of its nodes to the content that comes after ${ms} ms`, async () => {
      const view = renderRows();
      const first = view.query('p');
      await tick(ms);
      source.next(['sample 1']);
      await settle();
      expect([first.isConnected, view.query('[inert]'), view.opacity()]).toEqual([false, null!, 1]);
    });
  }

  it('goes when its load is given up during after', async () => {
    const view = renderRows();
    for (const result of [Result.idle(), Result.loading(), Result.idle()]) {
      source.next(result);
      await settle();
    }
    expect(view.text()).toBe('.');
  });

  it('brings its stylesheet with the CSP nonce', () => {
    configure({ provide: CSP_NONCE, useValue: 'n1' });
    renderRows();
    const sheets = [...document.querySelectorAll('style')];
    expect(sheets.find((sheet) => sheet.textContent!.includes('stateful-skeleton'))!.nonce).toBe(
      'n1',
    );
  });

  it('reports a sample that breaks the template, and still shows the content', async () => {
    const view = render(
      '<p *statefulView="source as wine; loading: bones">{{ wine.maker.name }}</p>',
      {
        source,
        bones: skeleton({}),
      },
    );
    await tick(200);
    source.next({ maker: { name: 'a' } });
    await settle();
    expect([view.text(), takeErrors()]).toEqual(['a', [jasmine.any(TypeError)]]);
    expect(() => skeleton(null)).toThrowError(/needs a sample/);
  });
});
