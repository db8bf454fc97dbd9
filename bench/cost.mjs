// Measures what waiting costs, what 1,000 built-in views cost, and how four jobs grow.
// Arguments name the parts; the default is all.
import assert from 'node:assert/strict';
import { chromium } from '@playwright/test';
import { launchOptions } from '../tools/lib/browser.mjs';
import { choose } from '../tools/lib/choose.mjs';
import { built } from '../tools/lib/pack.mjs';
import { serveProgram } from '../tools/runner/runner.mjs';
import { medians, openPage } from './measure.mjs';
import { printTable } from './table.mjs';

const SECONDS = 3;
const ROUNDS = 7;

const server = await serveProgram('cost', 'bench/apps/cost.ts', built);
const browser = await chromium.launch(await launchOptions());
const open = () => openPage(browser, server.url, 'steps');
const ms = (figure) => `${figure.toFixed(figure < 10 ? 1 : 0)} ms`;

/** What the main thread does in a second, while eight of a kind only wait. */
async function perSecond(kind) {
  const { page, time, metric } = await open();
  await time(`steps.show('${kind}', 8)`);
  await page.waitForTimeout(1500);
  assert.ok(
    await page.evaluate(() => document.getAnimations().length >= 8),
    `${kind} do not move.`,
  );
  const read = () => Promise.all(['LayoutCount', 'RecalcStyleCount', 'TaskDuration'].map(metric));
  const before = await read();
  await page.waitForTimeout(SECONDS * 1000);
  const [layouts, styles, cpu] = (await read()).map((now, at) => (now - before[at]) / SECONDS);

  // Tracing costs time of its own, so paints are counted apart.
  await browser.startTracing(page, { categories: ['devtools.timeline'] });
  await page.waitForTimeout(1000);
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  await page.close();
  const paints = traceEvents.filter(({ name }) => name === 'Paint').length;
  return [layouts.toFixed(0), styles.toFixed(0), `${paints}`, ms(cpu * 1000)];
}

async function waiting() {
  const lines = [];
  for (const kind of ['spinners', 'bars', 'busy buttons', 'skeletons', 'mat-spinner']) {
    lines.push([kind, ...(await perSecond(kind))]);
  }
  printTable(['Eight, per second', 'Layouts', 'Style passes', 'Paints', 'CPU'], lines);
}

async function views() {
  const { page, time, heap } = await open();
  const kinds = ['templates', 'spinners', 'errors'];
  const rounds = [];
  while (rounds.length <= ROUNDS) {
    const round = {};
    for (const kind of kinds) {
      await heap();
      round[kind] = await time(`steps.show('${kind}', 1000)`);
      await time(`steps.show('', 0)`);
    }
    rounds.push(round);
  }
  const figures = medians(rounds.slice(1));
  const line = (kind) => [kind, ms(figures[kind]), (figures[kind] / figures.templates).toFixed(1)];
  printTable(['1,000', 'CPU', 'Times a template'], kinds.map(line));
  await page.close();
}

async function growth() {
  const lines = [];
  for (const [kind, size, step, call] of [
    ['counts', 2000],
    ['notices', 1000],
    ['notices', 1000, 'render', 'measurements'],
    ['idle buttons', 200, 'click', 'ticks'],
  ]) {
    const cells = [];
    for (const count of [size, size * 10]) {
      const { page, time } = await open();
      const mount = await time(`steps.show('${kind}', ${count})`);
      await page.waitForTimeout(3000);
      await time('steps.countCalls()');
      const cpu = step ? await time(`steps.${step}()`) : mount;
      cells.push(step ? `${ms(cpu)}, ${await page.evaluate(`calls.${call}`)} ${call}` : ms(cpu));
      await page.close();
    }
    lines.push([`${size} ${kind}: ${step ?? 'mount'}`, ...cells]);
  }
  printTable(['', 'CPU', 'Ten times as many'], lines);
}

try {
  const parts = { waiting, views, growth };
  for (const part of choose('part', Object.keys(parts))) await parts[part]();
} finally {
  await browser.close();
  server.close();
}
