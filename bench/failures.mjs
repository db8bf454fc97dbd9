// Measures what a failed write and a later render cost in a table of 500 rows, by how many have failed.
import assert from 'node:assert/strict';
import { chromium } from '@playwright/test';
import { launchOptions } from '../tools/lib/browser.mjs';
import { built } from '../tools/lib/pack.mjs';
import { serveProgram } from '../tools/runner/runner.mjs';
import { medians, openPage } from './measure.mjs';
import { printTable } from './table.mjs';

const ROUNDS = 15;
const ms = (figure) => `${figure.toFixed(1)} ms`;

const server = await serveProgram('failures', 'bench/apps/failures.ts', built);
const browser = await chromium.launch(await launchOptions());
const lines = [];
try {
  for (const count of [0, 1, 50, 500]) {
    const { page, time } = await openPage(browser, server.url, 'steps');
    await time('steps.render()');
    const failWhenBusy = async (rows) => {
      await time(`steps.send(${rows})`);
      await page.waitForTimeout(400);
      return time('steps.fail()');
    };
    const all = await failWhenBusy(count);
    await page.waitForTimeout(1500);
    const rounds = [];
    while (rounds.length < ROUNDS) {
      const again = count && (await failWhenBusy(1));
      await page.waitForTimeout(100);
      rounds.push({ again, render: await time('steps.render()') });
    }
    assert.equal(await page.locator('[data-stateful-failed]').count(), count);
    const { again, render } = medians(rounds);
    lines.push([`${count}`, count ? ms(all) : '', count ? ms(again) : '', ms(render)]);
    await page.close();
  }
} finally {
  await browser.close();
  server.close();
}
printTable(['Failed rows', 'All failing at once', 'One more failure', 'A later render'], lines);
