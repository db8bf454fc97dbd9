import { animate, style } from '@angular/animations';
import { signal } from '@angular/core';
import { provideAnimations } from '@angular/platform-browser/animations';
import { loadEach, provideStatefulView, withDefaultViews } from 'ngx-stateful-view';
import { withAngularAnimations } from 'ngx-stateful-view/animations';
import { Backend } from '../../../test-support/backend';
import { drawn, settle, tick, until, useFakeClock } from '../../../test-support/clock';
import { component, configure, render } from '../../../test-support/render';
import { configureStock } from '../../../test-support/stock';

describe('in the stock setup', () => {
  let backend: Backend;
  const id = signal(1);
  beforeEach(() => ((backend = new Backend()), id.set(1)));

  function renderPage(template = '<p *V>rows</p>', keys = '') {
    const view = render(
      `<header>.</header>${template.replace('*V', `*statefulView="source${keys}"`)}<footer>.</footer>
       <ng-template #wait><div>wait</div></ng-template>`,
      { source: loadEach(id, () => backend.request$), Own: component('wait', () => ({})) },
    );
    return { ...view, footer: () => view.query('footer').getBoundingClientRect().top };
  }

  describe('the page holds still', () => {
    useFakeClock();
    beforeEach(() => configureStock());

    it('on a first load, while the loader comes into the space of a paragraph', async () => {
      const paragraph = render('<header>.</header><p>Loading…</p><footer>.</footer>', {});
      const expected = paragraph.element.getBoundingClientRect().height;
      const view = renderPage();
      const height = () => view.element.getBoundingClientRect().height;
      await settle();
      expect([view.text(), height()]).toEqual(['..', expected]);
      await tick(200);
      expect([view.text(), height()]).toEqual(['.Loading….', expected]);
    });

    it('with the spinner in sight, wherever a long list has been scrolled to', async () => {
      const view = renderPage('<div *V style="height: 4000px">rows</div>');
      await backend.reply('a');
      id.set(2);
      await tick(200);
      const seen: boolean[] = [];
      for (const y of [2000, 5000, 0]) {
        scrollTo(0, y);
        await drawn();
        const { top, bottom } = view.query('svg').getBoundingClientRect();
        seen.push(top >= 0 && bottom <= innerHeight);
      }
      expect(seen).toEqual([true, true, true]);
    });

    const ROW = 'style="height: 400px"';
    const pages = {
      'a list with margins': [`<ul *V><li ${ROW}>rows</li></ul>`],
      'one line': ['<p *V>rows</p>'],
      'several blocks': [`<ng-container *V><div><h2>rows</h2></div><p ${ROW}></p></ng-container>`],
      items: [`<ul><li *V ${ROW}>rows</li></ul>`],
      'rows of a table': [`<table><tbody><tr *V ${ROW}><td>rows</td></tr></tbody></table>`],
      "a template of the application's": [`<p *V ${ROW}>rows</p>`, '; loading: wait'],
      "a component of the application's": [`<p *V ${ROW}>rows</p>`, '; loading: Own'],
    };
    for (const [name, [template, keys]] of Object.entries(pages)) {
      it(`from one owner to the next, with ${name}`, async () => {
        const view = renderPage(template, keys);
        await backend.reply('a');
        const before = view.footer();
        id.set(2);
        await settle();
        expect(view.text()).toBe('..');
        expect(view.footer()).withContext('before the loader').toBeCloseTo(before, 0);
        await tick(200);
        expect(view.text()).toMatch(/Loading|wait/);
        expect(view.footer()).withContext('with the loader').toBeCloseTo(before, 0);
        await backend.reply('b');
        expect([view.footer(), view.query('[style*=held]')]).toEqual([before, null!]);
      });
    }

    it('from the error view to the loader', async () => {
      const view = renderPage();
      await backend.fail('x');
      const before = view.footer();
      await view.click();
      await tick(200);
      expect(view.text()).toContain('Loading');
      expect(view.footer()).toBeCloseTo(before, 0);
    });

    it('after measuring a list before most of it has changed', async () => {
      const view = renderPage('@for (row of [1, 2, 3, 4, 5]; track row) { <p *V>rows</p> }');
      await backend.reply('a');
      const rowsWhenMeasured = new Set<number>();
      const measure = Element.prototype.getBoundingClientRect;
      spyOn(Element.prototype, 'getBoundingClientRect').and.callFake(function (this: Element) {
        rowsWhenMeasured.add(view.element.querySelectorAll('p').length);
        return measure.call(this);
      });
      id.set(2);
      await settle();
      expect([...rowsWhenMeasured]).toEqual([5, 4]);
    });

    it('also with steady: false', async () => {
      const view = renderPage(`<p *V ${ROW}></p>`, '; steady: false');
      await backend.reply('a');
      const before = view.footer();
      id.set(2);
      await settle();
      expect(view.footer()).toBe(before);
    });
  });

  describe('data', () => {
    it('takes the place of a loader at once, which has come late and faded in', async () => {
      configureStock({});
      const view = renderPage();
      await until(() => view.query('[data-stateful-view]')?.getAnimations().length);
      await backend.reply('a');
      expect([view.text(), view.query('p').getAnimations()]).toEqual(['.rows.', []]);
    });

    it('does not wait for an error view that has begun to leave', async () => {
      configureStock({});
      const view = renderPage();
      await backend.fail('x');
      await view.click();
      await until(() => view.query('[inert]'));
      await backend.reply('a');
      expect(view.text()).toBe('.rows.');
    });

    for (const [own, shown] of [
      [{}, '.rows.'],
      [{ leave: animate('10s', style({ opacity: 0 })) }, '.Loading….'],
    ] as const) {
      it(`waits only for a leave of the application's own: "${shown}"`, async () => {
        configure(
          provideAnimations(),
          provideStatefulView({}, withDefaultViews(), withAngularAnimations(own)),
        );
        const view = renderPage();
        await backend.reply('a');
        expect(view.text()).toBe(shown);
      });
    }

    it('waits for a minimum', async () => {
      configureStock({ loading: { minimum: 60_000 } });
      const view = renderPage();
      await backend.reply('a');
      expect(view.text()).toBe('.Loading….');
    });
  });
});
