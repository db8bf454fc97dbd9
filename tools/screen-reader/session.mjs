// Compares what Orca speaks in Chromium. run.mjs gives it a display and a session bus.
import { chromium } from '@playwright/test';
import { launchOptions } from '../lib/browser.mjs';
import { built } from '../lib/pack.mjs';
import { run } from '../lib/run.mjs';
import { serveProgram } from '../runner/runner.mjs';
import { startOrca } from './orca.mjs';

const TROUBLE = 'The server is having trouble. Try again in a moment.';

/** A step is one of the page's, or `Return`. Then come the words that must be heard exactly once. */
const SCENES = [
  { name: 'a load', steps: ['load'], once: ['Loading'] },
  { name: 'an empty result', steps: ['empty'], once: ['Nothing here yet.'] },
  { name: 'a failure', steps: ['load', 'fail'], once: [TROUBLE] },
  { name: 'focus on Retry', steps: ['focusRetry'], once: ['Retry'] },
  { name: 'Retry', steps: ['Return'], once: ['Loading'] },
  { name: 'a Retry that fails', steps: ['fail'], once: [TROUBLE, 'Retry'] },
  { name: 'Retry again', steps: ['Return'], once: ['Loading'] },
  { name: 'a Retry that succeeds', steps: ['rows'], once: [], never: ['Loading', TROUBLE] },
  {
    name: 'a failed refresh',
    steps: ['load', 'fail'],
    once: ['Could not update. This may be out of date.'],
  },
  {
    name: 'an outage',
    steps: ['loadBoth', 'fail'],
    once: [TROUBLE],
    never: ['Not available', 'Could not'],
  },
  { name: 'focus on Save', steps: ['focusSave'], once: ['Save'] },
  { name: 'a busy button', steps: ['Return'], once: ['Loading'] },
  { name: 'focus on Send', steps: ['focusSend'], once: ['Send'] },
  { name: 'a failed action', steps: ['Return', 'refuse'], once: ['Could not send the order.'] },
  { name: 'a Material dialog', steps: ['openMaterial'], once: ['Close'] },
  { name: 'a failure in it', steps: ['failNotes'], once: ['This could not be found.'] },
  { name: 'a native dialog', steps: ['openNative'], once: ['Close'] },
  { name: 'a failure in it', steps: ['failNotes'], once: ['This could not be found.'] },
];

const server = await serveProgram('screen-reader', 'tools/screen-reader/main.ts', built);
const orca = await startOrca();
let browser;
let failed = 0;
try {
  await orca.listen('Screen reader on');
  const options = await launchOptions();
  browser = await chromium.launch({
    ...options,
    headless: false,
    args: [...options.args, '--force-renderer-accessibility'],
  });
  const page = await browser.newPage({ viewport: null });
  await page.goto(server.url);
  await page.waitForFunction(() => window.program);
  // There is no window manager to give the window focus.
  run('xdotool', ['search', '--sync', '--onlyvisible', '--name', 'Program', 'windowfocus'], {
    quiet: true,
  });
  await page.evaluate(() => window.program.steps.focusSave());
  await orca.listen('Save');

  for (const { name, steps, once, never = [] } of SCENES) {
    for (const step of steps) {
      if (step === 'Return') run('xdotool', ['key', step]);
      else await page.evaluate((one) => void window.program.steps[one](), step);
    }
    const heard = (await orca.listen(once[0] ?? '')).join(' | ');
    const times = (words) => heard.split(words).length - 1;
    const isRight = once.every((words) => times(words) === 1) && !never.some(times);
    if (!isRight) failed++;
    console.log(`${isRight ? 'ok' : 'WRONG'}: ${name}: ${heard}`);
  }
} finally {
  await browser?.close();
  orca.stop();
  server.close();
}
console.log(`orca: ${SCENES.length - failed} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
