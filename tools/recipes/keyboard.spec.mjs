// Builds recipes as they stand in the manual, and uses them by keyboard against the real components.
import assert from 'node:assert/strict';
import { expect } from '@playwright/test';
import { testServedBy } from '../lib/served.mjs';
import { serveRecipes } from './application.mjs';

const test = testServedBy(() => serveRecipes('keyboard'));
const WINES = Array.from({ length: 200 }, (_, id) => ({ id, name: `Wine ${id}` }));

function bodyFor({ pathname, searchParams }) {
  const hits = WINES.filter(({ name }) => name.includes(searchParams.get('term') ?? ''));
  if (searchParams.get('order') === 'desc') hits.reverse();
  const page = Number(searchParams.get('page'));
  if (pathname === '/api/pages')
    return { wines: hits.slice(page * 5, page * 5 + 5), page, total: hits.length };
  return pathname === '/api/wines' ? hits : WINES[1];
}

let page, status, held, requests;
const open = (name) => page.goto(`/#/${name}`);
const press = (key) => page.keyboard.press(key);
const button = (name) => page.getByRole('button', { name });
const text = (words) => page.getByText(words, { exact: true });

/** Keeps the replies back until the returned function is called. */
function hold() {
  let release;
  held = new Promise((resolve) => (release = resolve));
  return release;
}

async function tabTo(control) {
  await expect(control).toBeVisible();
  for (let stops = 0; stops < 8; stops++) {
    if (await control.evaluate((element) => element === document.activeElement)) return;
    await press('Tab');
  }
  assert.fail('Tab does not reach the control.');
}

async function retryByKeyboard() {
  await tabTo(button('Retry'));
  status = 200;
  await press('Enter');
}

test.beforeEach(async ({ page: opened }) => {
  [page, status, held, requests] = [opened, 200, undefined, []];
  await page.route('**/api/**', async (route) => {
    requests.push(route.request().method());
    await held;
    const json = bodyFor(new URL(route.request().url()));
    await route.fulfill({ status, json }).catch(() => undefined);
  });
});

test('a table keeps the focus of its filter and sorter, and never shows the page before', async () => {
  await open('WineTable');
  const filter = page.getByLabel('Filter');
  await tabTo(filter);
  const release = hold();
  await page.keyboard.type('19', { delay: 300 });
  await expect(page.locator('[data-stateful-view=loading]')).toBeVisible();
  release();
  await expect(text('Wine 119')).toBeVisible();
  await expect(filter).toBeFocused();
  await expect(filter).toHaveValue('19');

  await tabTo(button('Name'));
  await press('Enter');
  await expect(page.locator('th')).toHaveAttribute('aria-sort', 'ascending');
  await expect(button('Name')).toBeFocused();
  await press('Enter');
  await expect(text('Wine 199')).toBeVisible();

  status = 503;
  await tabTo(button('Next page'));
  await press('Enter');
  await expect(button('Retry')).toBeVisible();
  await expect(text('Wine 199')).toBeHidden();
  await expect(button('Next page')).toBeFocused();
  await retryByKeyboard();
  await expect(text('Wine 194')).toBeVisible();
});

test('a select has a Retry that works', async () => {
  status = 503;
  await open('WineSelect');
  await retryByKeyboard();
  await expect(text('200 to choose from')).toBeFocused();
  await press('Shift+Tab');
  await press('ArrowDown');
  await expect(page.getByRole('combobox')).toHaveText('Wine 0');
});

test('Back restores the scroll position while the list refreshes', async () => {
  await open('LongList');
  await text('Wine 150').scrollIntoViewIfNeeded();
  const position = await page.evaluate(() => scrollY);
  await text('Wine 150').click();
  await expect(text('Wine 150')).toBeHidden();
  hold();
  await page.goBack();
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(position);
  assert.ok(position > 1000);
  await expect.poll(() => requests.length).toBe(2);
});

test.describe('with replies that come at once', () => {
  test.use({ hasTouch: true });
  const expectSent = (count) => expect(page.locator('output')).toHaveText(`${count}`);

  async function holdDown(key) {
    for (let repeats = 0; repeats < 4; repeats++) await page.keyboard.down(key);
    await page.keyboard.up(key);
  }

  async function tapTwice(...controls) {
    const boxes = await Promise.all(controls.map((control) => control.boundingBox()));
    for (const { x, y } of [boxes[0], boxes.at(-1)]) await page.touchscreen.tap(x + 6, y + 6);
  }

  for (const name of ['Light', 'Shadow']) {
    test(`one press is one write: ${name}`, async () => {
      await open(name);
      const presses = [
        () => button('Save').click({ clickCount: 3 }),
        () => button('Delete').dblclick(),
        () => holdDown('Enter'),
        () => holdDown('Space'),
        () =>
          page
            .getByLabel('Name')
            .focus()
            .then(() => holdDown('Enter')),
        () => page.keyboard.down('Control').then(() => holdDown('b')),
        () => page.keyboard.up('Control').then(() => tapTwice(button('Delete'))),
      ];
      for (const [at, make] of presses.entries()) await make().then(() => expectSent(at + 1));
      await tapTwice(...(await page.getByRole('radio').all()));
      await expectSent(presses.length + 2);
    });

    test(`a cross presses nothing beneath or behind it: ${name}`, async () => {
      await open(name);
      const closings = [
        () => button('Dismiss').dblclick({ delay: 50 }),
        () =>
          button('Dismiss')
            .focus()
            .then(() => holdDown('Enter')),
      ];
      for (const [at, close] of closings.entries()) {
        await page.getByText('Refuse').click();
        await close();
        await expect(button('Dismiss')).toHaveCount(0);
        await expect(button('Refuse')).toBeFocused();
        await expectSent(at + 1);
      }
    });
  }
});
