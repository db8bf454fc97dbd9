// Fails writes in each kit's list and in the kit's dialog. The assertions are
// soft, so that a wrong notice still leaves every screenshot.
import { expect as strict } from '@playwright/test';
import { SCREENS, test, visitOf } from './site.mjs';

const expect = strict.configure({ soft: true, timeout: 5000 });
/** Longer than a notice's fade. */
const SETTLE = 300;

for (const screen of SCREENS) {
  const where = `${screen.kit} at ${screen.width} px`;

  test(`failed rows of ${where} are marked, and named in the stack`, async ({ page }) => {
    const { api, url, button, look } = await visitOf(page, screen);
    const lines = noticeOf(page, 'Could not delete the wine.');
    const marked = page.locator('[data-stateful-failed]');
    api.answer({ remove: 400 });
    await page.goto(url);
    for (const count of [1, 2, 3]) {
      await button('Delete')
        .nth(count - 1)
        .click();
      await expect(marked).toHaveText(Array(count).fill('Delete'));
      await expect(lines.last()).toHaveText(new RegExp(`^Wine ${count}: `));
      await expect(lines.last()).toBeInViewport({ ratio: 1 });
      if (count !== 2) await look(`rows-${count}-failed`, SETTLE);
    }
    await lines.first().getByRole('button').click();
    await expect(lines).toHaveCount(2);
    await expect(marked).toHaveCount(2);
  });

  test(`a failed save in the dialog of ${where} is told there`, async ({ page }) => {
    const { api, url, button, look } = await visitOf(page, screen);
    const name = page.getByRole('textbox', { name: 'Note', exact: true });
    const notice = noticeOf(page, 'Could not keep the note.');
    api.answer({ note: 500 });
    await page.goto(url);
    await button('Notes').click();
    await name.fill('Merlot');
    await button('Keep').click();
    await expect(notice).toBeInViewport({ ratio: 1 });
    await look('dialog-failed', SETTLE);
    await expect(page.locator('form[data-stateful-failed]')).toHaveCount(1);

    await notice.getByRole('button').click();
    await expect(notice).toHaveCount(0);
    await expect(name).toBeVisible();
    await expect(name).toHaveValue('Merlot');
  });
}

function noticeOf(page, words) {
  return page.locator('[data-stateful-notice]', { hasText: words }).filter({ visible: true });
}
