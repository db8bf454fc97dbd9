// Fails writes in each kit's table, in a plain list and in the kit's dialog. The assertions are
// soft, so that a wrong notice still leaves every screenshot.
import { expect as strict } from '@playwright/test';
import { SCREENS, test, visitOf } from './site.mjs';

const expect = strict.configure({ soft: true, timeout: 5000 });
/** Longer than a notice's fade. */
const SETTLE = 300;
/** From this width on, a notice has room beside a row's button. */
const WIDE = 1000;

for (const screen of SCREENS) {
  const where = `${screen.kit} at ${screen.width} px`;
  // Bootstrap styles every grandchild of a `.table` as a cell.
  const parts = ['table', 'list', ...(screen.kit === 'bootstrap' ? ['bare-table'] : [])];

  for (const part of parts) {
    test(`failed rows in the ${part} of ${where} share one notice`, async ({ page }) => {
      const { api, url, button, look } = await visitOf(page, screen);
      const buttons = button('Delete');
      const notice = noticeOf(page, 'Could not delete the wine.');
      const marked = page.locator('[data-stateful-failed]');

      async function failRow(row) {
        await buttons.nth(row - 1).click();
        await repliesHaveCome(page, api, row);
        await look(`${part}-${row}-failed`, SETTLE);
        await expect(marked).toHaveText(Array(row).fill('Delete'));
        await expect(notice).toHaveCount(1);
        await expect(notice.last()).toBeInViewport({ ratio: 1 });
        if (screen.width >= WIDE) await expectLevel(notice.last(), buttons.nth(row - 1));
      }

      api.answer({ remove: 500 });
      await page.goto(`${url}?${part}`);
      await failRow(1);
      await failRow(2);
      // A real click takes a scroll and several frames, so only the last of the rest gets one.
      await buttons.evaluateAll((all) => all.slice(2, -1).forEach((one) => one.click()));
      await repliesHaveCome(page, api, 49);
      await failRow(50);

      await notice.last().getByRole('button').click();
      await expect(notice).toHaveCount(0);
      await expect(marked).toHaveCount(0);
    });
  }

  test(`a failed save in the dialog of ${where} is told there`, async ({ page }) => {
    const { api, url, button, look } = await visitOf(page, screen);
    const name = page.getByRole('textbox', { name: 'Name' });
    const notice = noticeOf(page, 'Could not save the wine.');
    api.answer({ save: 500 });
    await page.goto(`${url}?dialog`);
    await button('Edit').click();
    await name.fill('Merlot');
    await button('Save').click();
    await expect(notice).toBeInViewport({ ratio: 1 });
    await look('dialog-failed', SETTLE);
    await expect(page.locator('form')).toHaveAttribute('data-stateful-failed');

    await notice.getByRole('button').click();
    await expect(notice).toHaveCount(0);
    await expect(name).toBeVisible();
    await expect(name).toHaveValue('Merlot');
  });
}

function noticeOf(page, words) {
  return page.locator('[data-stateful-notice] .box', { hasText: words }).filter({ visible: true });
}

async function repliesHaveCome(page, api, count) {
  await strict.poll(() => api.counts.remove).toBe(count);
  await strict(page.locator('[data-stateful-overlay=busy]')).toHaveCount(0);
}

async function expectLevel(notice, button) {
  const [box, { y, height }] = [await notice.boundingBox(), await button.boundingBox()];
  const offset = Math.abs(box.y + box.height / 2 - (y + height / 2));
  expect(offset, "The notice's middle is off its row").toBeLessThanOrEqual(height / 2);
}
