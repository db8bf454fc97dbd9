// Measures what a visitor notices: the wait for data that has arrived, layout shifts and weight.
// With --check, it takes one visit each, and fails if a size or a shift is over its limit. It then
// runs size.mjs, which needs the same builds.
import assert from 'node:assert/strict';
import { chromium } from '@playwright/test';
import { launchOptions } from '../tools/lib/browser.mjs';
import { addedGzip, buildApp } from './build.mjs';
import { medians } from './measure.mjs';
import { kB, printTable } from './table.mjs';
import { serveSite, visit } from './visit.mjs';

const LABELS = {
  'if-async': '`@if` + `async`',
  'ngrx-let': '`*ngrxLet`',
  bare: 'bare directive',
  stock: 'after `ng add`',
  'stock-skeleton': 'with a skeleton',
};
/** In bytes. The weight is not to grow beyond these. */
const SIZE_LIMITS = { bare: 19_650, stock: 38_700, application: 51_700 };
const LAZY_LIMIT = 25_100;
const STILL = 0.02;

const checking = process.argv.includes('--check');
const [latencies, rounds] = checking ? [[800], 1] : [[170, 250, 400, 800], 5];
const names = Object.keys(LABELS);
const sizeOf = (name) => addedGzip(`pages/${name}`, 'pages/if-async');

/** For each contender, its medians at each latency. */
async function measure() {
  const site = await serveSite();
  const browser = await chromium.launch(await launchOptions());
  const results = Object.fromEntries(names.map((name) => [name, []]));
  try {
    const context = await browser.newContext({ viewport: { width: 800, height: 600 } });
    for (site.latency of latencies) {
      const samples = names.map(() => []);
      for (let round = 0; round < rounds; round++) {
        for (const [at, name] of names.entries())
          samples[at].push(await visit(context, site, name));
      }
      names.forEach((name, at) => results[name].push(medians(samples[at])));
    }
    console.log(`Chromium ${browser.version()}\n`);
    return results;
  } finally {
    await browser.close();
    site.close();
  }
}

const LAZY = ['lazy-if-async', 'lazy-stock', 'lazy-providers'];
const lazySize = (name) => addedGzip(`pages/${name}`, 'pages/lazy-if-async');
[...names, ...LAZY, 'application'].forEach((name) => buildApp(`pages/${name}`));
const results = await measure();
const worst = (name, figure) => Math.max(...results[name].map((one) => one[figure]));
const line = (title, cell) => [title, ...names.map(cell)];
const waits = (title, figure) =>
  latencies.map((ms, at) =>
    line(`${title}, reply in ${ms} ms`, (name) => `${results[name][at][figure].toFixed(0)} ms`),
  );

printTable(
  ['', ...Object.values(LABELS)],
  [
    ...(checking ? [] : waits('Wait, first load', 'firstWait')),
    ...(checking ? [] : waits('Wait, next record', 'nextWait')),
    line('Layout shift, first load', (name) => worst(name, 'firstShift').toFixed(2)),
    line('Layout shift, next record', (name) => worst(name, 'nextShift').toFixed(2)),
    line('Initial scripts, gzip, over `@if`', (name) => kB(sizeOf(name))),
    line('The same, with a tracked load, an overlay and an action', (name) =>
      name === 'stock' ? kB(sizeOf('application')) : '',
    ),
    line('Without those, with the page in a lazy route', (name) =>
      name === 'stock' ? kB(lazySize('lazy-stock')) : '',
    ),
    line('With the providers in that route too', (name) =>
      name === 'stock' ? kB(lazySize('lazy-providers')) : '',
    ),
  ],
);

if (checking) {
  const atMost = (what, figure, limit) =>
    assert.ok(figure <= limit, `${what} is ${figure}, and the limit is ${limit}.`);
  assert.ok(worst('if-async', 'nextShift') > STILL, 'No layout shift was observed, even for @if.');
  for (const [name, limit] of Object.entries(SIZE_LIMITS)) {
    atMost(`The size of "${name}"`, sizeOf(name), limit);
  }
  atMost('The size with a lazy route', lazySize('lazy-stock'), LAZY_LIMIT);
  atMost(
    'The first shift of "stock"',
    worst('stock', 'firstShift'),
    worst('if-async', 'firstShift'),
  );
  atMost('The first shift with a skeleton', worst('stock-skeleton', 'firstShift'), STILL);
  for (const name of ['stock', 'stock-skeleton']) {
    atMost(`The next shift of "${name}"`, worst(name, 'nextShift'), STILL);
  }
  await import('./size.mjs');
}
