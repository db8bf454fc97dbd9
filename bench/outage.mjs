// Measures how an outage scales with the number of failed views in one scope, under the stock setup.
import { chromium } from '@playwright/test';
import { launchOptions } from '../tools/lib/browser.mjs';
import { serveFolder } from '../tools/lib/serve-folder.mjs';
import { buildApp, output } from './build.mjs';
import { medians, openPage } from './measure.mjs';
import { printTable } from './table.mjs';

const ROUNDS = 3;

buildApp('outage');
const server = await serveFolder(output);
const browser = await chromium.launch(await launchOptions());
try {
  const { time, heap, layouts } = await openPage(browser, `${server.url}/outage/browser/`, 'steps');

  const round = async (views) => {
    const emptyHeap = await heap();
    await time(`steps.mount(${views})`);
    const layoutsBefore = await layouts();
    const fail = await time('steps.fail()');
    const figures = {
      fail,
      layouts: (await layouts()) - layoutsBefore,
      heap: (await heap()) - emptyHeap,
    };
    figures.retry = await time('steps.retry()');
    await time('steps.destroy()');
    return figures;
  };

  await round(1000);
  const lines = [];
  for (const views of [1000, 10_000]) {
    const rounds = [];
    while (rounds.length < ROUNDS) rounds.push(await round(views));
    const { fail, retry, heap, layouts } = medians(rounds);
    lines.push([
      `${views}`,
      `${fail.toFixed(0)} ms`,
      `${retry.toFixed(0)} ms`,
      `${(heap / 1e6).toFixed(1)} MB`,
      `${layouts}`,
    ]);
  }
  printTable(['Views', 'All fail', 'Retry heals all', 'Heap', 'Layouts as they fail'], lines);
} finally {
  await browser.close();
  server.close();
}
