// Drives one page for each UI kit through all its states, with a real pointer and real keys, and
// leaves screenshots in test-results/kits/. Arguments name the pages; the default is all.
// KITS_FOLDER names a folder in which the application is kept from one run to the next.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { Api } from '../lib/api.mjs';
import { launchOptions } from '../lib/browser.mjs';
import { choose } from '../lib/choose.mjs';
import { root } from '../lib/run.mjs';
import { serveFolder } from '../lib/serve-folder.mjs';
import { buildApplication } from './application.mjs';
import { tour } from './tour.mjs';

const KITS = ['material', 'tailwind', 'bootstrap', 'primeng', 'ionic', 'shadow'];
/** PrimeNG and Ionic write styles of their own that this policy would block. */
const STRICT = ['material', 'tailwind', 'shadow'];
const POLICY =
  "default-src 'self'; style-src 'self' 'nonce-kit'; require-trusted-types-for 'script'";
const WIDTHS = [1100, 360];

const kits = choose('kit', KITS);
const scratch = process.env.KITS_FOLDER ?? mkdtempSync(join(tmpdir(), 'stateful-view-kits-'));
const wines = Array.from({ length: 20 }, (_, at) => `Wine ${at + 1}`);
const api = new Api({ wines, stock: 128, notes: 'Keep it cool.' });
const server = await serveFolder(buildApplication(scratch), (app) => {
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
});

const browser = await chromium.launch(await launchOptions());
let failed = 0;
for (const kit of kits) {
  for (const width of WIDTHS) {
    const page = await browser.newPage({ viewport: { width, height: 640 } });
    page.setDefaultTimeout(15_000);
    const shoot = (state) =>
      page.screenshot({ path: join(root, `test-results/kits/${kit}-${width}-${state}.png`) });
    api.reset();
    try {
      await tour({ page, api, kit, url: `${server.url}/${kit}`, shoot });
    } catch (error) {
      failed++;
      console.error(`${kit} at ${width} px: ${error.stack}`);
      await shoot('unexpected');
    }
    await page.close();
  }
}
await browser.close();
server.close();
if (!process.env.KITS_FOLDER) rmSync(scratch, { recursive: true });
console.log(`kits: ${kits.length * WIDTHS.length - failed} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
