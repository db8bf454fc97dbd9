import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';

/** Replaces the root component with one whose first load fails. */
export function writeRootComponent(folder, { ngModule, harness }) {
  const source = `
    import { Component, resource } from '@angular/core';
    ${ngModule ? '' : "import { StatefulView } from 'ngx-stateful-view';"}
    ${harness ? "import { StatefulViewHarness } from 'ngx-stateful-view/testing';" : ''}

    @Component({
      selector: 'app-root',
      ${ngModule ? 'standalone: false' : 'imports: [StatefulView]'},
      template: \`
        <ul *statefulView="wines as list; onError: note">
          @for (wine of list; track wine) { <li>{{ wine }}</li> }
        </ul>
        <output>{{ noted }}</output>\`,
    })
    export class App {
      noted = '';
      attempts = 0;
      note = (error: unknown) => (this.noted = typeof error + ' ' + error);
      wines = resource({
        loader: async () => {
          await new Promise((resolve) => setTimeout(resolve, 1500));
          if (this.attempts++ === 0) throw 'corked';
          return ['Heron Hollow', 'Low Tide'];
        },
      });
      ${harness ? 'harness = StatefulViewHarness.with({ state: "error" });' : ''}
    }`;
  writeFileSync(join(folder, 'src/app/app.ts'), source);
}

/** Watches loading, the error, Retry and the content. */
export async function watchStates(browser, url, { prerendered, announces }) {
  const page = await browser.newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on(
    'console',
    (line) => ['error', 'warning'].includes(line.type()) && problems.push(line.text()),
  );
  const shows = (text) => expect(page.locator('app-root')).toContainText(text, { timeout: 10_000 });
  await page.goto(url);

  if (prerendered) {
    const sent = await page.getByRole('button').elementHandle({ timeout: 500 });
    await page.waitForFunction(() => !document.querySelector('app-root [ngh]'));
    assert.ok(await sent.evaluate((button) => button.isConnected), 'Hydration replaced the view.');
  } else {
    await shows('Loading…');
  }
  await shows('Something went wrong.');
  await shows('string corked');
  if (announces && !prerendered)
    await expect(page.locator('[aria-live]')).toHaveText('Loading failed.');

  const faded = page.waitForFunction(
    () => document.querySelector('[inert]')?.getAnimations().length,
  );
  await page.getByRole('button', { name: 'Retry' }).click();
  await faded;
  await shows('Loading…');
  await shows('Heron Hollow');
  assert.deepEqual(problems, []);
  await page.close();
}
