import { join } from 'node:path';
import { expect } from '@playwright/test';
import { Api } from '../lib/api.mjs';
import { isError } from '../lib/problems.mjs';
import { root } from '../lib/run.mjs';
import { serveFolder } from '../lib/serve-folder.mjs';
import { testServedBy } from '../lib/served.mjs';

/** Where build.setup.mjs leaves the built application. */
export const SITE = join(root, 'tmp/kits');
const KITS = ['material', 'tailwind', 'bootstrap', 'primeng', 'ionic', 'shadow'];
/** PrimeNG and Ionic write styles of their own that this policy would block. */
const STRICT = ['material', 'tailwind', 'shadow'];
const POLICY =
  "default-src 'self'; style-src 'self' 'nonce-kit'; require-trusted-types-for 'script'";
const WIDTHS = [1100, 360];
/** Longer than any delay and transition. */
const SETTLE = 700;

const wines = Array.from({ length: 20 }, (_, at) => `Wine ${at + 1}`);
const api = new Api({ wines, stock: 128, notes: 'Keep it cool.' });

function routes(app) {
  app.all('/api/:name', (request, response) => api.handle(request.params.name, request, response));
  for (const kit of KITS) {
    app.get(`/${kit}`, (_, response) => {
      if (STRICT.includes(kit)) response.set('Content-Security-Policy', POLICY);
      response.send(`<!doctype html><html lang="en"><title>${kit}</title><base href="/">
        <meta name="viewport" content="width=device-width">
        <link rel="stylesheet" href="${kit}.css"><link rel="stylesheet" href="styles.css">
        <app-root ngCspNonce="kit"></app-root><script type="module" src="main.js"></script>`);
    });
  }
}

export const test = testServedBy(
  () => serveFolder(SITE, routes),
  (line) => isError(line) && !line.text().startsWith('Failed to load resource'),
);

/** Each kit at each width. */
export const SCREENS = KITS.flatMap((kit) => WIDTHS.map((width) => ({ kit, width })));

/** What a test needs to use one of them. `look` leaves a screenshot in test-results/kits/. */
export async function visitOf(page, { kit, width }) {
  api.reset();
  await page.setViewportSize({ width, height: 640 });
  const button = (name, within = page) => within.getByRole('button', { name, exact: true });
  async function look(state, settle = SETTLE) {
    await page.waitForTimeout(settle);
    await page.screenshot({ path: join(root, `test-results/kits/${kit}-${width}-${state}.png`) });
    const pageWidth = await page.evaluate(() => document.documentElement.scrollWidth);
    expect(pageWidth, `The page's width in "${state}"`).toBeLessThanOrEqual(width);
  }
  return { page, api, kit, url: `/${kit}`, button, look };
}
