export const CYCLE = ['mount', 'resolve', 'updateAll', 'destroy'];

/** Opens one built application, and returns a function that measures one round in it. */
export async function openContender(browser, url) {
  const page = await (await browser.newContext()).newPage();
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  await page.goto(url);
  await page.waitForFunction(() => 'steps' in window);

  async function cpu() {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
  }

  async function heap() {
    await devtools.send('HeapProfiler.collectGarbage');
    return (await devtools.send('Runtime.getHeapUsage')).usedSize;
  }

  /** Outside the timed part: every row is there, and all show the same text. */
  async function verify(step, rows) {
    const texts = await page.evaluate(() =>
      [...document.querySelectorAll('app-root > p')].map((row) => row.textContent),
    );
    const expected = step === 'destroy' ? 0 : rows;
    if (texts.length !== expected || new Set(texts.slice(1)).size > 1) {
      throw new Error(`${url} shows the wrong rows after ${step}.`);
    }
  }

  return async function round(rows) {
    const figures = {};
    const emptyHeap = await heap();
    for (const step of ['mount', 'resolve', 'updateAll', 'updateOne', 'destroy']) {
      const before = await cpu();
      const { exceptionDetails } = await devtools.send('Runtime.evaluate', {
        expression: `steps.${step}(${rows})`,
        awaitPromise: true,
      });
      figures[step] = (await cpu()) - before;
      if (exceptionDetails)
        throw new Error(`${url}, ${step}: ${exceptionDetails.exception.description}`);
      await verify(step, rows);
      if (step === 'updateOne') figures.heap = ((await heap()) - emptyHeap) / rows;
    }
    figures.cycle = CYCLE.reduce((sum, step) => sum + figures[step], 0);
    return figures;
  };
}

export function medians(rounds) {
  const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];
  const keys = Object.keys(rounds[0]);
  return Object.fromEntries(keys.map((key) => [key, median(rounds.map((round) => round[key]))]));
}
