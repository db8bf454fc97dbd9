// Checks errors, their classes and their reports against the package in a minified build.
import assert from 'node:assert/strict';
import { after, describe, it } from 'node:test';
import { chromium } from '@playwright/test';
import { launchOptions } from '../lib/browser.mjs';
import { built } from '../lib/pack.mjs';
import { serveProgram, watch } from './runner.mjs';

const server = await serveProgram('production', 'tools/programs/production/main.ts', built);
const browser = await chromium.launch(await launchOptions());
const classes = await watch(browser, server.url, 'Classes');
const reports = await watch(browser, server.url, 'Reports');

describe('in a production build', () => {
  after(async () => {
    await browser.close();
    server.close();
  });

  const outcomes = classes.look.log.split('; ');
  it('ten kinds of error are thrown in a resource', () => assert.equal(outcomes.length, 10));
  for (const outcome of outcomes) it(outcome, () => assert.match(outcome, /arrives as itself$/));

  for (const [step, text, log] of [
    ['a bug', 'Something went wrong. Retry', 'ErrorHandler a bug'],
    ['a status', 'You do not have access to this.', ''],
    ['a lost connection', 'Something went wrong. Retry', ''],
    ['a message that is no text', 'Something went wrong. Retry', ''],
    ['another view', 'Something went wrong. Retry', 'onStateChange content'],
    ['no source', '', 'ErrorHandler statefulView: bad source: object'],
  ]) {
    it(`${step} shows "${text}", and reports "${log}"`, () => {
      const shown = reports[step].text.replace(/ ?Loading…$/, '');
      assert.deepEqual([shown, reports[step].log], [text, log]);
    });
  }
});
