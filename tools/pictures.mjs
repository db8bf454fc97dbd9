// Makes the manual's pictures from its own examples, in docs/images/.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { launchOptions } from './lib/browser.mjs';
import { pack } from './lib/pack.mjs';
import { root, run } from './lib/run.mjs';
import { toolchain } from './lib/toolchain.mjs';
import { followGettingStarted } from './package-test/getting-started.mjs';
import { serveRecipes } from './recipes/application.mjs';

const FRAME =
  'html { box-sizing: border-box; height: 100vh; border: 1px solid #bbb; font-family: sans-serif }';

async function shoot(page, name) {
  await page.waitForTimeout(400);
  await page.screenshot({ path: join(root, `docs/images/${name}.png`), style: FRAME });
}

async function threeForms(browser) {
  const server = await serveRecipes('pictures', (app) =>
    app.get('/api/wines', (_, response) => response.status(400).end()),
  );
  const page = await browser.newPage({ viewport: { width: 640, height: 190 } });
  await page.goto(server.url);
  await page.addStyleTag({
    content:
      'main > :last-child { display: grid; grid-template-columns: 5fr 6fr 1fr; align-items: center }',
  });
  await page.getByRole('button').first().waitFor();
  await shoot(page, 'forms');
  server.close();
}

run(process.execPath, ['tools/build.mjs']);
const scratch = mkdtempSync(join(tmpdir(), 'stateful-view-pictures-'));
const browser = await chromium.launch(await launchOptions());
try {
  await threeForms(browser);
  const app = toolchain(21, scratch).newApplication('cellar', []);
  app.ng('add', pack(scratch), '--skip-confirmation');
  await followGettingStarted(app, browser, shoot);
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true });
}
