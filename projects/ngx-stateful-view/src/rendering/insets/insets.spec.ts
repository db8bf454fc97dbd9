import { inject } from '@angular/core';
import { ViewStateMachine } from 'ngx-stateful-view';
import { Subject } from 'rxjs';
import { settle, until } from '../../../test-support/clock';
import { component, render } from '../../../test-support/render';

const BOX = 'position: relative; width: 300px; height: 200px; overflow: hidden';

/** The distances from the box's edges to the overlay's: top, right, bottom, left. */
function gaps(view) {
  const [outer, inner] = ['.box', '.overlay'].map((name) =>
    view.query(name).getBoundingClientRect(),
  );
  return [
    inner.top - outer.top,
    outer.right - inner.right,
    outer.bottom - inner.bottom,
    inner.left - outer.left,
  ].map(Math.round);
}

describe('insets', () => {
  for (const dir of ['ltr', 'rtl']) {
    it(`keep a view in place over a scrolled ${dir} list`, async () => {
      const view = render(
        `<div class="box" dir="${dir}" style="${BOX}">
           <div><ul style="width: 900px; height: 900px"></ul><ng-container [viewStateOutlet]="machine" /></div>
         </div>`,
        () => ({ machine: inject(ViewStateMachine) }),
        { providers: [ViewStateMachine] },
      );
      const Overlay = component('', () => ({}), { host: { class: 'overlay' } });
      const sideways = dir === 'rtl' ? -1 : 1;
      view.host.machine.add('busy', { view: Overlay, insets: { top: 40, right: 5, left: 10 } });
      view.query('.box').scrollTo(50 * sideways, 300);
      await view.host.machine.transitionTo('busy');
      await settle();
      expect(gaps(view)).toEqual([40, 5, 0, 10]);
      view.query('.box').scrollTo(120 * sideways, 650);
      await until(() => gaps(view)[0] === 40);
      expect(gaps(view)).toEqual([40, 5, 0, 10]);
    });
  }

  it('follow each its own scroller, also once another view is gone', async () => {
    const sources = [new Subject(), new Subject(), new Subject()];
    const view = render(
      `@for (source of sources; track source) {
         <div class="box" style="${BOX}">
           <ul style="height: 900px"></ul>
           <p *statefulView="source; loading: { view: wait, insets: 0 }"></p>
         </div>
       }
       <ng-template #wait><p class="overlay"></p></ng-template>`,
      { sources },
    );
    const boxes = [...view.element.querySelectorAll('.box')];
    const tops = () =>
      boxes.slice(1).map((box) => gaps({ query: (name) => box.querySelector(name) ?? box })[0]);
    await settle();
    sources[0].next('a');
    await settle();
    boxes.forEach((box, index) => box.scrollTo(0, 100 * index));
    expect(tops()).toEqual([-100, -200]);
    await until(() => tops()[0] === 0);
    expect(tops()).toEqual([0, 0]);
  });

  it("leave a table's header clickable", async () => {
    const view = render(
      `<div class="box" style="${BOX}; position: fixed; top: 0; left: 0"><table>
         <thead><tr><th style="height: 30px">Name</th></tr></thead>
         <tbody><tr *statefulView="source; loading: { view: wait, insets: { top: 40 } }"></tr></tbody>
       </table></div>
       <ng-template #wait>@if (true) { <tr class="overlay"><td>…</td></tr> }</ng-template>`,
      { source: new Subject() },
    );
    await settle();
    expect(gaps(view)).toEqual([40, 0, 0, 0]);
    expect(document.elementFromPoint(10, 15)).toBe(view.query('th'));
    expect(document.elementFromPoint(200, 150)).toBe(view.query('.overlay'));
  });

  it('are undone on projected nodes, which outlive the view', async () => {
    const source = new Subject();
    const Frame = component(
      `<p *statefulView="source; loading: { view: wait, insets: 0 }"></p>
       <ng-template #wait><ng-content /></ng-template>`,
      () => ({ source }),
      { selector: 'app-frame' },
    );
    const view = render(
      `<div class="box" style="${BOX}"><app-frame><b class="overlay" style="color: red"></b></app-frame></div>`,
      {},
      { imports: [Frame] },
    );
    await settle();
    const overlay = view.query('.overlay');
    expect(gaps(view)).toEqual([0, 0, 0, 0]);
    source.next('a');
    await settle();
    expect(overlay.style.cssText).toBe('color: red;');
  });
});
