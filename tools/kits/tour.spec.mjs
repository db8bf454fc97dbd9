// Drives one page for each UI kit through all its states, with a real pointer and real keys.
// Playwright's clicks fail where something else would take the pointer.
import assert from 'node:assert/strict';
import { expect } from '@playwright/test';
import { SCREENS, test, visitOf } from './site.mjs';

/** The kits whose primary colour `ng add` takes. */
const THEMED = ['material', 'bootstrap', 'primeng', 'ionic'];
/** What a kit's page has at the bottom of the window, where the outage is told. */
const FIXED = { ionic: 'ion-tab-bar', tailwind: 'button.fixed' };

for (const screen of SCREENS) {
  test(`${screen.kit} at ${screen.width} px`, async ({ page }) => {
    const visit = await visitOf(page, screen);
    for (const step of [load, failedRefresh, busyForm, busyButton, failure, outage])
      await test.step(step.name, () => step(visit));
  });
}

async function load({ page, api, url, look }) {
  api.hold('wines', 'stock');
  await page.goto(url);
  await expect(page.locator('ngx-stateful-overlay [data-stateful-view=loading]')).toBeVisible();
  await look('1-loading');
  const barHeight = await heightOf(page.locator('#bar'));
  api.release('wines', 'stock');
  await expect(page.getByText('Wine 1', { exact: true })).toBeVisible();
  await look('2-content');
  assert.equal(barHeight, await heightOf(page.locator('#bar')), 'A view has stretched the bar.');
}

async function failedRefresh({ page, api, button, look }) {
  const notice = page.locator('[data-stateful-notice] .stateful-box');
  api.answer({ wines: 500 });
  await button('Refresh').click();
  await page.getByText('Wine 5', { exact: true }).scrollIntoViewIfNeeded();
  await expect(notice).toBeInViewport({ ratio: 1 });
  await page.mouse.move(page.viewportSize().width - 60, 400);
  await page.mouse.wheel(0, 5000);
  await look('3-failed-refresh');
  await assertApart(notice, page.locator('#foot, p-paginator'));
  api.answer({ wines: 200 });
  await pressInPlace(page, button('Retry', notice));
  await expect(notice).toBeHidden();
  await page.mouse.wheel(0, -5000);
}

async function busyForm({ page, api, button, look }) {
  const name = page.getByRole('textbox', { name: 'Name' });
  api.hold('save');
  api.answer({ save: 400 });
  await name.click();
  await page.keyboard.type('Merlot');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
  await page.keyboard.type('!');
  await page.keyboard.insertText('pasted');
  await pressInPlace(page, button('Save'), 2);
  await look('4-busy-form');
  await expect(name).toBeFocused();
  api.release('save');

  const words = page.getByRole('alert').getByText('Could not save the wine.');
  await expect(words).toBeInViewport({ ratio: 1 });
  await look('5-failed-save');
  assert.deepEqual([api.counts.save, await name.inputValue()], [1, 'Merlot']);
  api.answer({ save: 200 });
  await pressInPlace(page, button('Save'));
  await expect(words).toBeHidden();
  await expect.poll(() => api.counts.save).toBe(2);
}

async function busyButton({ page, api, button, look }) {
  const order = button('Order');
  await expect(page.locator('[data-stateful-overlay=busy]')).toHaveCount(0);
  const before = await order.boundingBox();
  api.hold('order');
  await pressInPlace(page, order, 2);
  await page.keyboard.press('Enter');
  await expect(page.locator('ngx-stateful-spinner')).toBeVisible();
  await look('6-busy-button');
  await expect(order).toHaveAttribute('aria-disabled', 'true');
  assert.deepEqual([await order.boundingBox(), api.counts.order], [before, 1]);
  api.release('order');
  await expect(order).not.toHaveAttribute('aria-disabled');
}

async function failure({ page, api, kit, url, button, look }) {
  const retry = button('Retry', page.locator('ngx-stateful-overlay'));
  api.answer({ wines: 500 });
  await page.goto(url);
  await retry.scrollIntoViewIfNeeded();
  await look('7-failure');
  const colours = await retry.evaluate((one) =>
    [one, one.parentElement].map((node) => getComputedStyle(node).color),
  );
  assert.equal(
    colours[0] !== colours[1],
    THEMED.includes(kit),
    `Retry has the colour ${colours[0]}.`,
  );
  api.answer({ wines: 200 });
  await retry.press('Enter');
  await expect(page.getByText('Wine 1', { exact: true })).toBeVisible();
}

async function outage({ page, api, kit, url, button, look }) {
  const notice = page.locator('[data-stateful-outage] .stateful-box');
  api.answer({ wines: 503, stock: 503, notes: 503 });
  await page.goto(url);
  await expect(notice).toBeInViewport({ ratio: 1 });
  await look('8-outage');
  await expect(button('Retry')).toHaveCount(1);
  if (FIXED[kit]) await assertApart(notice, page.locator(FIXED[kit]));

  await button('Notes').click();
  await expect(button('Retry', page.locator('[data-stateful-view=error]'))).toBeVisible();
  await look('9-outage-in-dialog');
  api.answer({ wines: 200, stock: 200, notes: 200 });
  await button('Retry', page.locator('[data-stateful-view=error]')).click();
  await expect(page.getByText('Keep it cool.')).toBeVisible();
  if (kit === 'material') await keepsTrap({ page, api });
  await button('Close').click();
  await button('Retry', notice).click();
  await expect(page.getByText('Wine 1', { exact: true })).toBeVisible();
  await expect(notice).toBeHidden();
}

async function keepsTrap({ page, api }) {
  api.hold('note');
  await page.getByRole('textbox', { name: 'Note', exact: true }).press('Enter');
  await expect(page.locator('#inner[data-stateful-overlay=busy]')).toBeVisible();
  for (let presses = 0; presses < 3; presses++) {
    await page.keyboard.press('Shift+Tab');
    await expect(page.locator('[role=dialog]:focus-within')).toBeVisible();
  }
  api.release('note');
}

/** Presses whatever is on top at the element's place, without scrolling or waiting for it. */
async function pressInPlace(page, locator, clickCount = 1) {
  const { x, y, width, height } = await locator.boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2, { clickCount });
}

async function heightOf(locator) {
  return (await locator.boundingBox()).height;
}

async function assertApart(notice, other) {
  await expect(other).toBeInViewport();
  const [a, b] = [await notice.boundingBox(), await other.boundingBox()];
  const overlap =
    a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  assert.ok(!overlap, `The notice lies on ${other}.`);
}
