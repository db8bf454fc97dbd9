import { signal } from '@angular/core';
import { provideStatefulView, withDefaultViews, withText } from 'ngx-stateful-view';
import * as locales from 'ngx-stateful-view/locales';
import { of, throwError } from 'rxjs';
import { settle } from '../test-support/clock';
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

  it('can be switched at run time, and is English where a function gives nothing', async () => {
    const language = signal('de');
    configure(
      provideStatefulView(
        withDefaultViews(),
        withText({ empty: () => locales[language()]?.empty }),
      ),
    );
    const view = render('<p *statefulView="source"></p>', { source: of([]) });
    expect(view.text()).toBe(locales.de.empty);
    language.set('en');
    await settle();
    expect(view.text()).toBe('Nothing here yet.');
  });
});
