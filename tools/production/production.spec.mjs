// Checks errors, their classes and their reports against the package in a minified build.
import { expect } from '@playwright/test';
import { built } from '../lib/pack.mjs';
import { testServedBy } from '../lib/served.mjs';
import { serveProgram } from '../runner/runner.mjs';

const test = testServedBy(() => serveProgram('production', 'tools/production/main.ts', built));

/** Opens a program, and gives a function that takes one of its steps and returns what was logged. */
async function open(page, program) {
  await page.goto(`/#${program}`);
  await page.waitForFunction(() => window.program);
  return async (step) => {
    await page.evaluate((name) => void window.program.steps[name](), step);
    // Long enough for a report that should not come.
    await page.waitForTimeout(500);
    return page.evaluate(() => window.program.takeLog());
  };
}

test('ten kinds of error that a resource throws arrive as themselves', async ({ page }) => {
  const take = await open(page, 'Classes');
  await page.waitForTimeout(500);
  expect(await take('look')).toEqual(Array(10).fill(expect.stringMatching(/arrives as itself$/)));
});

test('each failure has its words, and only a bug is reported', async ({ page }) => {
  const take = await open(page, 'Reports');
  for (const [step, text, ...log] of [
    ['a bug', /^Something went wrong\.\s*Retry/, 'ErrorHandler a bug'],
    ['a status', /^You do not have access to this\.(?!\s*Retry)/],
    ['a lost connection', /^Something went wrong\.\s*Retry/],
    ['a message that is no text', /^Something went wrong\.\s*Retry/],
    ['another view', /^Something went wrong\.\s*Retry/, 'onStateChange content'],
    ['no source', /^$/, 'ErrorHandler statefulView: bad source: object'],
  ]) {
    expect.soft(await take(step), step).toEqual(log);
    await expect.soft(page.locator('app-root'), step).toHaveText(text, { useInnerText: true });
  }
});
