// Follows the page Getting started in an application that has had its first step.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect as impatient } from '@playwright/test';
import { isError, problemsOf } from '../lib/problems.mjs';
import { serveFolder } from '../lib/serve-folder.mjs';

const expect = impatient.configure({ timeout: 15_000 });

/** What each further step tells the reader to do and to see. `sees` takes the name of a picture. */
const STEPS = {
  async '2. A list'({ open, sees }) {
    await open('/');
    await sees('Loading…', 'loading');
    await sees('Three Crows', 'list');
  },
  async '3. Empty and failed'({ page, open, sees }) {
    await open('/?empty');
    await sees('The cellar is empty.', 'empty');
    await open('/?down');
    await sees('The server is having trouble.', 'error');
    await page.getByRole('button', { name: 'Retry' }).click();
    await sees('Three Crows');
  },
  async '4. A detail page'({ page, open, sees }) {
    await open('/');
    await page.getByRole('link', { name: 'Low Tide' }).click();
    await expect(page.locator('h2')).toHaveText('Low Tide');
    await sees('All wines', 'detail');
    await open('/wines/9');
    await sees('This could not be found.', 'missing');
    await expect(page.getByRole('button')).toHaveCount(0);
  },
  async '5. A form that saves'({ page, open, sees }) {
    const save = (name) =>
      page
        .getByLabel('Name')
        .fill(name)
        .then(() => page.getByRole('button', { name: 'Save' }).click());
    await open('/wines/2');
    await save('Vinegar');
    await sees('Loading…', 'saving');
    await expect(page.getByRole('alert')).toContainText('Could not save the wine.');
    await sees('Save', 'not-saved');
    await expect(page.getByLabel('Name')).toHaveValue('Vinegar');
    await save('High Tide');
    await expect(page.getByRole('link', { name: 'High Tide' })).toBeVisible();

    // The save ends while another wine loads, and must not take the visitor away from that.
    await open('/wines/1');
    await page.getByRole('link', { name: 'All wines' }).click();
    await page.getByRole('link', { name: 'Low Tide' }).click();
    await save('High Tide');
    await page.evaluate(() => history.go(-2));
    await expect(page.locator('h2')).toHaveText('Heron Hollow');
    await expect(page).toHaveURL(/wines\/1$/);
  },
};

/** The pretend server answers after a second, so a busy machine could miss the wait. */
function keepWhatIsSeen() {
  const look = () => (window.seen += document.querySelector('main')?.textContent);
  window.seen = '';
  new MutationObserver(look).observe(document, {
    subtree: true,
    childList: true,
    characterData: true,
  });
  addEventListener('click', () => (window.seen = ''), true);
}

/** The page is read from the installed package. `shoot(page, name)` may take its pictures. */
export async function followGettingStarted(app, browser, shoot) {
  const installed = join(app.folder, 'node_modules/ngx-stateful-view');
  const text = readFileSync(join(installed, 'docs/getting-started.md'), 'utf8');
  const sections = text.split(/^## /m).filter((section) => /^[2-9]/.test(section));
  assert.deepEqual(
    sections.map((section) => section.split('\n')[0]),
    Object.keys(STEPS),
  );

  const server = await serveFolder(app.output, (routes) =>
    routes.get('/wines/:id', (_, response) =>
      response.sendFile('index.html', { root: app.output }),
    ),
  );
  const page = await browser.newPage({ viewport: { width: 380, height: 280 } });
  await page.addInitScript(keepWhatIsSeen);
  const problems = problemsOf(page, isError);
  const reader = {
    page,
    open: (path) => page.goto(server.url + path),
    async sees(words, picture) {
      await page.waitForFunction((one) => window.seen.includes(one), words);
      if (picture) await shoot?.(page, `start-${picture}`);
    },
  };
  try {
    for (const section of sections) {
      const files = [...section.matchAll(/^```\w+\n((?:\/\/|<!--) (src\S+).*?)^```/gms)];
      for (const [, code, file] of files) writeFileSync(join(app.folder, file), code);
      if (files.length) app.ng('build');
      await STEPS[section.split('\n')[0]](reader);
    }
    assert.deepEqual(problems, []);
    console.log('All steps of Getting started work.');
  } finally {
    await page.close();
    server.close();
  }
}
