// Checks errors, their classes and their reports against the package in a minified build.
import { expect } from '@playwright/test';
import { built } from '../lib/pack.mjs';
import { testServedBy } from '../lib/served.mjs';
import { serveProgram, watch } from '../runner/runner.mjs';

const test = testServedBy(() => serveProgram('production', 'tools/production/main.ts', built));

test('ten kinds of error that a resource throws arrive as themselves', async ({
  browser,
  server,
}) => {
  const { look } = await watch(browser, server.url, 'Classes');
  expect(look.log.split('; ')).toEqual(Array(10).fill(expect.stringMatching(/arrives as itself$/)));
});

test('each failure has its words, and only a bug is reported', async ({ browser, server }) => {
  const seen = await watch(browser, server.url, 'Reports');
  for (const [step, text, log] of [
    ['a bug', 'Something went wrong. Retry', 'ErrorHandler a bug'],
    ['a status', 'You do not have access to this.', ''],
    ['a lost connection', 'Something went wrong. Retry', ''],
    ['a message that is no text', 'Something went wrong. Retry', ''],
    ['another view', 'Something went wrong. Retry', 'onStateChange content'],
    ['no source', '', 'ErrorHandler statefulView: bad source: object'],
  ]) {
    const shown = seen[step].text.replace(/ ?Loading…$/, '');
    expect.soft([shown, seen[step].log], step).toEqual([text, log]);
  }
});
