import { Page } from '@playwright/test';
import { expect, test } from './demo';

/** Records every message that appears in the live region. */
async function listen(page: Page) {
  await page.locator('[aria-live]').evaluate((region) => {
    const heard: string[] = (window['heard'] = []);
    new MutationObserver(() => region.textContent && heard.push(region.textContent)).observe(
      region,
      { childList: true },
    );
  });
  return () => page.evaluate(() => window['heard']);
}

test('announces a failed refresh, a slow load, an empty result and an error, once each', async ({
  demo,
  page,
}) => {
  await demo.open('/list?latency=0');
  const heard = await listen(page);
  const expected: string[] = [];
  const hears = (message: string) => (expected.push(message), expect.poll(heard).toEqual(expected));

  await demo.next('HTTP 500');
  await demo.button('Refresh').click();
  await hears('Could not update. This may be out of date.');
  await demo.next('Empty');
  const release = await demo.holdRequests();
  await demo.button('Start over').click();
  await hears('Loading…');
  release();
  await hears('Nothing here yet.');
  await demo.next('HTTP 500');
  await demo.button('Refresh').click();
  await hears('The server is having trouble. Try again in a moment.');
});

test('makes one announcement for twelve slow loads', async ({ demo, page }) => {
  await demo.open('/lyrics?latency=0');
  const heard = await listen(page);
  const release = await demo.holdRequests();
  await demo.follow('Sources');
  await expect.poll(heard).toEqual(['Loading…']);
  release();
  await expect(page.locator('section li')).toHaveCount(36);
  expect(await heard()).toEqual(['Loading…']);
});

test('marks the content as busy during a refresh only', async ({ demo, page }) => {
  await demo.open('/list?latency=0');
  const release = await demo.holdRequests();
  await demo.button('Refresh').click();
  await expect(page.locator('[aria-busy=true]')).toContainText('Heron Hollow');
  release();
  await expect(page.locator('[aria-busy]')).toHaveCount(0);
});

test('carries focus from Retry to Retry, and then to the content', async ({ demo, page }) => {
  await demo.open('/search?latency=0&reply=error');
  const retry = async () => {
    const release = await demo.holdRequests();
    await demo.button('Retry').press('Enter');
    await expect(demo.view('loading')).toBeFocused();
    release();
  };
  await retry();
  await expect(demo.button('Retry')).toBeFocused();
  await demo.next('Rows');
  await retry();
  await expect(page.locator(':focus')).toContainText('Heron Hollow');
  await page.keyboard.press('Tab');
  await expect(demo.button('Previous')).toBeFocused();
});

test('carries focus from the Retry of the notice to the content', async ({ demo, page }) => {
  await demo.open('/list?latency=0');
  await demo.next('HTTP 500');
  await demo.button('Refresh').click();
  await expect(demo.notice).toBeVisible();
  await demo.next('Rows');
  await demo.button('Retry').press('Enter');
  await expect(demo.notice).toHaveCount(0);
  await expect(page.locator(':focus')).toContainText('Heron Hollow');
});

test('leaves focus in the search field while views change', async ({ demo, page }) => {
  await demo.open('/search?latency=200');
  await page.getByRole('searchbox').pressSequentially('zz');
  await expect(page.locator('.placeholder')).toBeVisible();
  await expect(page.getByRole('searchbox')).toBeFocused();
});
