// Builds one production application per contender and measures them in turn.
// Options: --rounds=N for each page load, --only=name,name and --no-build.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { launchOptions } from '../tools/lib/browser.mjs';
import { serveFolder } from '../tools/lib/serve-folder.mjs';
import { addedGzip, buildApp, output } from './build.mjs';
import { CYCLE, medians, openContender } from './measure.mjs';
import { kB, printTable } from './table.mjs';

const ROWS = 2000;
const PAGE_LOADS = 3;
const WARM_UP = 3;
const LABELS = {
  'async-pipe': '`@if` + `async`',
  'stateful-view': '`*statefulView`',
  'ngrx-let': '`*ngrxLet`',
  'ngx-observe': '`*ngxObserve`',
  'rx-let': '`*rxLet`',
  'rx-let-native': '`*rxLet`, native',
};

const { values: flags } = parseArgs({
  options: {
    rounds: { type: 'string', default: '15' },
    only: { type: 'string', default: Object.keys(LABELS).join() },
    'no-build': { type: 'boolean' },
  },
});
const names = [...new Set(['async-pipe', 'stateful-view', ...flags.only.split(',')])];
const unknown = names.find((name) => !LABELS[name]);
if (unknown)
  throw new Error(`No contender "${unknown}". Known: ${Object.keys(LABELS).join(', ')}.`);
if (!(Number(flags.rounds) >= 1)) throw new Error('--rounds needs a positive number.');
if (!flags['no-build']) ['none', ...names].forEach(buildApp);

const server = await serveFolder(output);
const browser = await chromium.launch(await launchOptions());
const open = (name) => openContender(browser, `${server.url}/${name}/browser/`);

/**
 * Measures each `[contender, rows]`. Rounds are interleaved, and each starts with another job, so
 * that drift hits all alike. Two pages of one application differ by their luck with the compiler
 * and the heap, so each job gets several.
 */
async function measure(jobs, rounds) {
  const samples = jobs.map(() => []);
  for (let load = 0; load < PAGE_LOADS; load++) {
    const pages = await Promise.all(jobs.map(([name]) => open(name)));
    for (let round = 0; round < WARM_UP + rounds; round++) {
      for (let turn = 0; turn < jobs.length; turn++) {
        const index = (round + turn) % jobs.length;
        const figures = await pages[index](jobs[index][1]);
        if (round >= WARM_UP) samples[index].push(figures);
      }
    }
    for (const context of browser.contexts()) await context.close();
  }
  return samples.map(medians);
}

try {
  const results = await measure(
    names.map((name) => [name, ROWS]),
    Number(flags.rounds),
  );
  const [small, large] = await measure(
    [ROWS, ROWS * 10].map((rows) => ['stateful-view', rows]),
    3,
  );

  console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}\n`);
  const header = ['', 'Mount', 'Resolve', 'Update all', 'Destroy', 'Cycle', 'Against the floor'];
  header.push('Update one', 'Heap per row', 'Added gzip');
  const lines = results.map((figures, index) => [
    LABELS[names[index]],
    ...[...CYCLE, 'cycle'].map((step) => figures[step].toFixed(1)),
    (figures.cycle / results[0].cycle).toFixed(2),
    figures.updateOne.toFixed(1),
    `${Math.round(figures.heap)} B`,
    kB(addedGzip(names[index])),
  ]);
  printTable(header, lines);
  console.log(
    `\nTimes are milliseconds of main-thread CPU. Ten times the rows costs ` +
      `${(large.cycle / small.cycle).toFixed(1)} times the time and ` +
      `${((large.heap * 10) / small.heap).toFixed(1)} times the memory.`,
  );
} finally {
  await browser.close();
  server.close();
}
