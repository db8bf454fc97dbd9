// Measures what it costs when all the rows of a table fail, and what a render costs before and after.
import assert from 'node:assert/strict';
import { chromium } from '@playwright/test';
import { launchOptions } from '../tools/lib/browser.mjs';
import { built } from '../tools/lib/pack.mjs';
import { serveProgram } from '../tools/runner/runner.mjs';
import { medians, openPage } from './measure.mjs';
import { printTable } from './table.mjs';

const ROUNDS = 5;
const ms = (figure) => `${figure.toFixed(1)} ms`;

const server = await serveProgram('failures', 'bench/apps/failures.ts', built);
const browser = await chromium.launch(await launchOptions());
const lines = [];
try {
  for (const count of [100, 1000, 10_000]) {
    const rounds = [];
    while (rounds.length < ROUNDS) {
      const { page, time } = await openPage(browser, `${server.url}?${count}`, 'steps');
      const render = () => time('steps.render()').then(() => time('steps.render()'));
      const before = await render();
      await time('steps.send()');
      await page.locator('ngx-stateful-spinner').first().waitFor();
      await time('steps.render()');
      const fail = await time('steps.fail()');
      rounds.push({ before, fail, after: await render() });
      assert.equal(await page.locator('[data-stateful-failed]').count(), count);
      await page.close();
    }
    const { before, fail, after } = medians(rounds);
    lines.push([`${count}`, ms(fail), ms(before), ms(after)]);
  }
} finally {
  await browser.close();
  server.close();
}
printTable(['Failed rows', 'All failing at once', 'A render before', 'A render after'], lines);
