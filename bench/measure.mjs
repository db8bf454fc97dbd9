export const CYCLE = ['mount', 'resolve', 'updateAll', 'destroy'];

/** Opens a built application, and waits until it has set the global `ready`. */
export async function openPage(browser, url, ready) {
  const page = await (await browser.newContext()).newPage();
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  await page.goto(url);
  await page.waitForFunction((name) => name in window, ready);

  async function metric(wanted) {
    const { metrics } = await devtools.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === wanted).value;
  }

  const cpu = async () => (await metric('TaskDuration')) * 1000;
  const layouts = () => metric('LayoutCount');

  async function heap() {
    await devtools.send('HeapProfiler.collectGarbage');
    return (await devtools.send('Runtime.getHeapUsage')).usedSize;
  }

  /** The milliseconds of main-thread CPU until the expression's promise resolves. */
  async function time(expression) {
    const before = await cpu();
    const { exceptionDetails } = await devtools.send('Runtime.evaluate', {
      expression,
      awaitPromise: true,
    });
    const after = await cpu();
    if (exceptionDetails)
      throw new Error(`${url}, ${expression}: ${exceptionDetails.exception.description}`);
    return after - before;
  }

  return { page, time, heap, layouts, metric };
}

/** Opens one contender, and returns a function that measures one round in it. */
export async function openContender(browser, url) {
  const { page, time, heap } = await openPage(browser, url, 'steps');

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
      figures[step] = await time(`steps.${step}(${rows})`);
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
