import { provideStatefulView, withDefaultViews, withText } from 'ngx-stateful-view';
import * as locales from 'ngx-stateful-view/locales';
import { throwError } from 'rxjs';
import { configure, render } from '../test-support/render';

describe('a shipped language', () => {
  for (const [code, texts] of Object.entries(locales)) {
    it(`tells a failure and offers Retry in ${code}`, () => {
      configure(provideStatefulView(withDefaultViews(), withText(texts)));
      const view = render('<p *statefulView="source"></p>', {
        source: throwError(() => ({ status: 503 })),
      });
      expect(view.text()).toContain(texts.temporary);
      expect(view.query('button').textContent).toContain(texts.retry);
    });

    it(`has words of its own for each situation in ${code}`, () => {
      expect(new Set(Object.values(texts)).size).toBe(Object.keys(texts).length);
    });
  }
});
