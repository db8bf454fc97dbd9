import { provideStatefulView, withDefaultViews } from 'ngx-stateful-view';
import { NEVER, throwError } from 'rxjs';
import { settle } from '../../../test-support/clock';
import { configure, render } from '../../../test-support/render';

describe('the last of many built-in views', () => {
  beforeEach(() => configure(provideStatefulView(withDefaultViews())));

  for (const [state, source] of Object.entries({ loading: NEVER, error: throwError(() => 'x') })) {
    for (const width of [60, 160, 600]) {
      for (const keys of ['', '; inline: true']) {
        it(`has the box and the words of the first, for ${state} in ${width} px${keys}`, async () => {
          const view = render(
            `@for (row of rows; track $index) { <div style="width: ${width}px"><p *statefulView="source${keys}"></p></div> }`,
            { source, rows: Array(60) },
          );
          await settle();
          const [first, last] = [0, 59].map((at) => {
            const row = view.element.children[at];
            const { width, height } = row.children[0].getBoundingClientRect();
            return [width, height, row.textContent];
          });
          expect(last).toEqual(first);
        });
      }
    }
  }

  function renderSixty() {
    const view = render(
      '@for (row of rows; track $index) { <div><p *statefulView="source"></p></div> }',
      { source: throwError(() => 'x'), rows: Array(60) },
    );
    view.element.style.cssText = 'display: block; width: 600px';
    const views = view.element.querySelectorAll<HTMLElement>('[data-stateful-view]');
    return { ...view, first: views[0], last: views[59] };
  }

  it('has its words while it is far from the window', async () => {
    const { last } = renderSixty();
    await settle();
    expect(last.getBoundingClientRect().top).toBeGreaterThan(3 * innerHeight);
    expect(last.innerText).toMatch(/Something went wrong\.\s+Retry/);
  });

  it('has the box of the first once its container has been narrowed', async () => {
    const { element, first, last } = renderSixty();
    await settle();
    const block = first.offsetHeight;
    expect(block).toBeGreaterThanOrEqual(160);
    for (const [width, height] of [
      [87, 40],
      [40, 40],
      [30, 30],
      [600, block],
    ]) {
      element.style.width = `${width}px`;
      for (const view of [first, last]) {
        expect([view.offsetWidth, view.offsetHeight]).toEqual([width, height]);
      }
    }
    element.style.width = '88px';
    expect(last.offsetHeight).toBeGreaterThanOrEqual(block);
  });
});
