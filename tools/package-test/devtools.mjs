import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { isError, problemsOf } from '../lib/problems.mjs';
import { root } from '../lib/run.mjs';
import { serveFolder } from '../lib/serve-folder.mjs';

const WINE = 'Tonight: Heron Hollow';
/** In the order of the panel's select, after the true state. */
const FORCED = [
  'Opening…',
  'Nothing here yet.',
  // The example's own template serves an error, and each of its four kinds.
  ...Array(5).fill('Corked. Retry'),
  WINE,
  `${WINE}Could not update. This may be out of date.Retry`,
];

/** Runs the README's example in a development build, and forces each of its states by keyboard. */
export async function forceEveryState(app, browser) {
  const [, example] = /^```ts\n(.*?)^```/ms.exec(readFileSync(join(root, 'README.md'), 'utf8'));
  const configFile = join(app.folder, 'src/app/app.config.ts');
  const config = readFileSync(configFile, 'utf8');
  writeFileSync(join(app.folder, 'src/app/app.ts'), example);
  writeFileSync(
    configFile,
    `import { withDevtools } from 'ngx-stateful-view/devtools';\n${config.replace('withScope(),', 'withScope(), withDevtools(),')}`,
  );
  app.ng('build', '--configuration=development');
  writeFileSync(configFile, config);

  const server = await serveFolder(app.output);
  const page = await browser.newPage();
  const problems = problemsOf(page, isError);
  const shows = (text) => expect(page.locator('app-root')).toHaveText(text, { timeout: 15_000 });
  try {
    await page.goto(server.url);
    await page.getByRole('button', { name: 'Retry' }).click();
    await shows(WINE);
    await page.getByRole('button', { name: 'Views: 1' }).press('Enter');
    for (let stops = 0; stops < 3; stops++) await page.keyboard.press('Tab');
    for (const text of FORCED) {
      await page.keyboard.press('ArrowDown');
      await shows(text);
      if (text === WINE) await page.getByRole('progressbar').waitFor();
    }
    await page.keyboard.press('Home');
    await shows(WINE);
    assert.deepEqual(problems, []);
    console.log(`The devtools force all ${FORCED.length} states of the README's example`);
  } finally {
    await page.close();
    server.close();
  }
}
