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
});
