import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { problemsOf } from '../lib/problems.mjs';

/** Replaces the root component with one whose first load fails, as does its first refresh. */
export function writeRootComponent(folder, ngModule) {
  const source = `
    import { Component, resource, signal } from '@angular/core';
    ${ngModule ? '' : "import { StatefulView } from 'ngx-stateful-view';"}

    @Component({
      selector: 'app-root',
      ${ngModule ? 'standalone: false' : 'imports: [StatefulView]'},
      template: \`
        <ul *statefulView="wines as list; onError: note">
          @for (wine of list; track wine) { <li>{{ wine }}</li> }
        </ul>
        <output (click)="wines.reload()">{{ noted() }}</output>\`,
    })
    export class App {
      noted = signal('');
      attempts = 0;
      note = (error: unknown) => this.noted.set(typeof error + ' ' + error);
      wines = resource({
        loader: async () => {
          // In the browser, the test says when the reply comes.
          if (typeof window === 'object') await new Promise((answer) => Object.assign(window, { answer }));
          if (this.attempts++ % 2 === 0) throw 'corked';
          return ['Heron Hollow', 'Low Tide'];
        },
      });
    }`;
  writeFileSync(join(folder, 'src/app/app.ts'), source);
}

/** Runs in the page. Gives all the text that a visitor can see, wherever it stands. */
function visibleText() {
  const isClipped = (node) =>
    !!node &&
    ((getComputedStyle(node).overflow === 'hidden' && node.offsetWidth <= 1) ||
      isClipped(node.parentElement));
  const texts = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  for (let node; (node = walker.nextNode());) {
    if (node.parentElement.checkVisibility() && !isClipped(node.parentElement))
      texts.push(node.data);
  }
  return texts.join(' ').replace(/\s+/g, ' ').trim();
}

/** Runs in the page. Looking for an animation could miss it, so the calls that start one count. */
function countAnimations() {
  const { animate } = Element.prototype;
  window.animations = 0;
  Element.prototype.animate = function (...args) {
    window.animations++;
    return animate.apply(this, args);
  };
}

/** Watches loading, the error, Retry, the content and a failed refresh. */
export async function watchStates(browser, url, { prerendered, builtIn }) {
  const page = await browser.newPage();
  const problems = problemsOf(page, (line) => ['error', 'warning'].includes(line.type()));
  const patiently = { timeout: 15_000, intervals: [50] };
  const shows = (text) => expect.poll(() => page.evaluate(visibleText), patiently).toBe(text);
  const hears = (text) => expect.poll(() => page.textContent('[aria-live]'), patiently).toBe(text);
  const answer = () => page.evaluate(() => window.answer());
  await page.addInitScript(countAnimations);
  await page.goto(url);

  if (prerendered) {
    const sent = await page.getByRole('button').elementHandle();
    await page.waitForFunction(() => window.answer);
    await answer();
    await page.waitForFunction((button) => '__ngContext__' in button, sent);
    assert.ok(await sent.evaluate((button) => button.isConnected), 'Hydration replaced the view.');
  } else {
    await hears('Loading…');
    await shows('Loading…');
    await answer();
    await hears('Something went wrong.');
  }
  await shows('Something went wrong. Retry string corked');

  if (builtIn) {
    await page.addStyleTag({ content: 'body { --stateful-view-accent: rgb(1, 2, 3) }' });
    await expect(page.getByRole('button')).toHaveCSS('color', 'rgb(1, 2, 3)');
  }

  const before = await page.evaluate(() => window.animations);
  await page.getByRole('button', { name: 'Retry' }).click();
  await shows('Loading… string corked');
  assert.ok((await page.evaluate(() => window.animations)) > before, 'Nothing has faded.');
  await answer();
  await shows('Heron Hollow Low Tide string corked');

  await page.locator('output').click();
  await page.getByRole('progressbar').waitFor();
  await answer();
  await hears('Could not update. This may be out of date.');
  await shows(
    'Heron Hollow Low Tide Could not update. This may be out of date. Retry string corked',
  );
  assert.deepEqual(problems, []);
  await page.close();
}
