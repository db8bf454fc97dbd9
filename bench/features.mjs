// Measures how a visible list scales with each kind of source and each feature.
// Arguments: the variants to measure. By default, all that apps/features.ts has.
import { chromium } from '@playwright/test';
import { launchOptions } from '../tools/lib/browser.mjs';
import { choose } from '../tools/lib/choose.mjs';
import { serveFolder } from '../tools/lib/serve-folder.mjs';
import { buildApp, output } from './build.mjs';
import { medians, openPage } from './measure.mjs';
import { printTable } from './table.mjs';

const ROWS = 1000;
const ROUNDS = 3;

buildApp('features');
const server = await serveFolder(output);
const browser = await chromium.launch(await launchOptions());
const url = `${server.url}/features/browser/`;

async function chosenVariants() {
  const { page } = await openPage(browser, url, 'variants');
  return choose('variant', await page.evaluate(() => window.variants));
}

async function measure(variant) {
  const { page, time, heap } = await openPage(browser, `${url}?${variant}`, 'tour');
  const tour = async (rows) => (await heap(), time(`tour(${rows})`));
  const rounds = [];
  await tour(ROWS);
  while (rounds.length < ROUNDS) {
    rounds.push({ small: await tour(ROWS), large: await tour(ROWS * 10) });
  }
  await page.close();
  return medians(rounds);
}

try {
  const lines = [];
  for (const variant of await chosenVariants()) {
    const { small, large } = await measure(variant);
    lines.push([variant, small.toFixed(0), large.toFixed(0), (large / small).toFixed(1)]);
  }
  printTable(['', `${ROWS} rows`, `${ROWS * 10} rows`, 'Factor'], lines);
} finally {
  await browser.close();
  server.close();
}
