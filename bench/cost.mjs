// Measures what waiting costs, what 1,000 built-in views cost, and how three jobs grow, on today's
// package and on 0.3.0 in the same run. Arguments name the parts; the default is all.
import assert from 'node:assert/strict';
import { chromium } from '@playwright/test';
import { launchOptions } from '../tools/lib/browser.mjs';
import { choose } from '../tools/lib/choose.mjs';
import { built } from '../tools/lib/pack.mjs';
import { packageOf } from '../tools/programs/checkout.mjs';
import { serveProgram } from '../tools/programs/runner.mjs';
import { medians, openPage } from './measure.mjs';
import { printTable } from './table.mjs';

const SECONDS = 3;
const ROUNDS = 7;

const serve = (name, library) => serveProgram(`cost-${name}`, 'bench/apps/cost.ts', library);
const servers = { now: await serve('now', built), then: await serve('then', packageOf('0.3.0')) };
const browser = await chromium.launch(await launchOptions());
const open = (version) => openPage(browser, servers[version].url, 'steps');
const ms = (figure) => `${figure.toFixed(figure < 10 ? 1 : 0)} ms`;

/** What the main thread does in a second, while eight of a kind only wait. */
async function perSecond(version, kind) {
  const { page, time, metric } = await open(version);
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
    lines.push([
      kind,
      ...(await perSecond('now', kind)),
      (await perSecond('then', kind)).join(', '),
    ]);
  }
  printTable(['Eight, per second', 'Layouts', 'Style passes', 'Paints', 'CPU', '0.3.0'], lines);
}

async function views() {
  const pages = { now: await open('now'), then: await open('then') };
  const rounds = [];
  while (rounds.length <= ROUNDS) {
    const round = {};
    for (const kind of ['templates', 'spinners', 'errors']) {
      for (const [version, { time, heap }] of Object.entries(pages)) {
        await heap();
        round[`${kind} ${version}`] = await time(`steps.show('${kind}', 1000)`);
        await time(`steps.show('', 0)`);
      }
    }
    rounds.push(round);
  }
  const figures = medians(rounds.slice(1));
  const line = (kind) => {
    const [now, then] = [figures[`${kind} now`], figures[`${kind} then`]];
    return [
      kind,
      ms(now),
      ms(then),
      (now / then).toFixed(2),
      (now / figures['templates now']).toFixed(1),
    ];
  };
  printTable(
    ['1,000', 'CPU', '0.3.0', 'Of that', 'Times a template'],
    ['templates', 'spinners', 'errors'].map(line),
  );
  for (const { page } of Object.values(pages)) await page.close();
}

async function growth() {
  const lines = [];
  for (const [kind, size, step, call] of [
    ['counts', 2000],
    ['notices', 400, 'scroll', 'measurements'],
    ['idle buttons', 200, 'click', 'ticks'],
  ]) {
    const cells = [];
    for (const [version, count] of [
      ['now', size],
      ['now', size * 10],
      ['then', size],
    ]) {
      const { page, time } = await open(version);
      const mount = await time(`steps.show('${kind}', ${count})`);
      await page.waitForTimeout(3000);
      await time('steps.countCalls()');
      const cpu = step ? await time(`steps.${step}()`) : mount;
      cells.push(step ? `${ms(cpu)}, ${await page.evaluate(`calls.${call}`)} ${call}` : ms(cpu));
      await page.close();
    }
    lines.push([`${size} ${kind}: ${step ?? 'mount'}`, ...cells]);
  }
  printTable(['', 'CPU', 'Ten times as many', '0.3.0'], lines);
}

try {
  const parts = { waiting, views, growth };
  for (const part of choose('part', Object.keys(parts))) await parts[part]();
} finally {
  await browser.close();
  for (const server of Object.values(servers)) server.close();
}
