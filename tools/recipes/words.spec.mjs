// The manual's recipes for translation, while the file of words is slow or fails.
import { expect } from '@playwright/test';
import { Api } from '../lib/api.mjs';
import { testServedBy } from '../lib/served.mjs';
import { serveRecipes } from './application.mjs';

const api = new Api({ words: { view: { loading: 'Wird geladen…' } } });
const test = testServedBy(() =>
  serveRecipes('words', (app) =>
    app.get('/api/words', (request, response) => api.handle('words', request, response)),
  ),
);
test.beforeEach(() => api.reset());

for (const [library, url] of Object.entries({ 'ngx-translate': '/', Transloco: '/?transloco' })) {
  test(`${library} shows words while its file loads, and then its own`, async ({ page }) => {
    const view = page.locator('[data-stateful-view=loading]');
    api.hold('words');
    await page.goto(url);
    await expect(view).toHaveText('Loading…');
    api.release('words');
    await expect(view).toHaveText('Wird geladen…');
  });

  test(`${library} shows words when its file fails`, async ({ page, problems }) => {
    api.answer({ words: 503 });
    await page.goto(url, { waitUntil: 'networkidle' });
    await expect(page.locator('[data-stateful-view=loading]')).toHaveText('Loading…');
    // The translation library may report its own failure.
    problems.length = 0;
  });
}
