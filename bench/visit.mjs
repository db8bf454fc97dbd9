import { setTimeout as sleep } from 'node:timers/promises';
import { serveFolder } from '../tools/lib/serve-folder.mjs';
import { output } from './build.mjs';

/** Serves the built pages, and for each id ten rows, after `latency` milliseconds. */
export async function serveSite() {
  const site = { latency: 0 };
  const server = await serveFolder(output, (app) =>
    app.get('/rows/:id', async ({ params }, response) => {
      await sleep(site.latency);
      response.json(Array.from({ length: 10 }, (_, row) => `Cellar ${params.id}, wine ${row + 1}`));
    }),
  );
  return Object.assign(site, server);
}

/** Runs in the page, before its scripts. `outcome(id)` gives the figures for that record. */
function observe() {
  let shift = 0;
  const readableAt = new Map();
  const add = (entries) => entries.forEach(({ value }) => (shift += value));
  const shifts = new PerformanceObserver((list) => add(list.getEntries()));
  shifts.observe({ type: 'layout-shift' });

  const opacityOf = (node) =>
    node ? getComputedStyle(node).opacity * opacityOf(node.parentElement) : 1;
  const frame = () => new Promise(requestAnimationFrame);
  (async function watch() {
    for (;;) {
      await frame();
      const row = document.querySelector('li');
      const id = /^Cellar (\d+)/.exec(row?.textContent)?.[1];
      if (id && !readableAt.has(id) && opacityOf(row) >= 0.5) readableAt.set(id, performance.now());
    }
  })();

  window.outcome = async (id) => {
    while (!readableAt.has(id)) await frame();
    // Whatever still moves afterwards counts too.
    await new Promise((resolve) => setTimeout(resolve, 300));
    add(shifts.takeRecords());
    const [{ responseEnd }] = performance.getEntriesByName(`${location.origin}/rows/${id}`);
    const figures = { wait: readableAt.get(id) - responseEnd, shift };
    shift = 0;
    return figures;
  };
}

/** Opens a page on one record, and moves on to another. */
export async function visit(context, site, name) {
  const page = await context.newPage();
  await page.addInitScript(observe);
  await page.goto(`${site.url}/pages/${name}/browser/#/1`);
  const first = await page.evaluate(() => window.outcome('1'));
  const next = await page.evaluate(() => ((location.hash = '/2'), window.outcome('2')));
  await page.close();
  return {
    firstWait: first.wait,
    nextWait: next.wait,
    firstShift: first.shift,
    nextShift: next.shift,
  };
}
