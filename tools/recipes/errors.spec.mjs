// Checks errors, their classes and their reports against the package in a minified build.
import { expect } from '@playwright/test';
import { testServedBy } from '../lib/served.mjs';
import { serveRecipes } from './application.mjs';

const test = testServedBy(() =>
  serveRecipes('errors', (app) => app.get('/drop', (request) => request.socket.destroy())),
);

test('ten kinds of error that a resource throws arrive as themselves', async ({ page }) => {
  await page.goto('/');
  await expect(page.locator('main p')).toHaveText(Array(10).fill(/arrives as itself$/));
});

for (const [source, text, ...reports] of [
  ['bug', /^Something went wrong\.\s*Retry$/, 'TypeError: a bug'],
  ['status', /^You do not have access to this\.$/],
  ['lost-connection', /^The server cannot be reached\.\s*Retry$/],
  ['message-without-text', /^Something went wrong\.\s*Retry$/],
  ['no-source', /^$/, 'statefulView: bad source: object'],
]) {
  test(`the failure "${source}" has its words, and only a bug is reported`, async ({
    page,
    problems,
  }) => {
    await page.goto(`/#/${source}`, { waitUntil: 'networkidle' });
    await expect(page.locator('main')).toHaveText(text, { useInnerText: true });
    expect(problems.splice(0)).toEqual(reports.map((one) => expect.stringContaining(one)));
  });
}
