import { expect, test } from './demo';

test('paging keeps the rows, and another term drops them', async ({ demo, page }) => {
  await demo.open('/search?latency=0');
  let release = await demo.holdRequests();
  await demo.button('Next').click();
  await expect(page.locator('[aria-busy=true]')).toContainText('Heron Hollow');
  release();
  await expect(page.getByText('Page 2 of 3')).toBeVisible();
  await expect(demo.button('Next')).toBeFocused();

  release = await demo.holdRequests();
  await page.getByRole('searchbox').fill('<b>port');
  await expect(demo.view('loading')).toBeVisible();
  await expect(demo.rows).toHaveCount(0);
  release();
  await expect(page.locator('.placeholder')).toHaveText('No wine matches “<b>port”.');
});

test('a page that fails has a notice, whose Retry asks for that page', async ({ demo, page }) => {
  await demo.open('/search?latency=0');
  await demo.next('HTTP 500');
  await demo.button('Next').click();
  await expect(demo.notice).toBeVisible();
  await expect(page.getByText('Page 1 of 3')).toBeVisible();
  await demo.next('Rows');
  await demo.button('Retry').click();
  await expect(page.getByText('Page 2 of 3')).toBeVisible();
});

test('the views of one load show one notice between them', async ({ demo, page }) => {
  await demo.open('/anywhere?latency=0');
  await demo.next('Offline');
  await demo.button('Refresh').click();
  await expect(page.locator('li [data-stateful-notice]')).toBeVisible();
  await expect(demo.notice).toHaveCount(1);
});

test.describe('the table', () => {
  test.beforeEach(({ demo }) => demo.open('/table?latency=0'));

  test('shows a skeleton on a first load', async ({ demo, page }) => {
    const release = await demo.holdRequests();
    await demo.button('Start over').click();
    await expect(page.locator('table > tbody[data-stateful-skeleton=shown] > tr')).toHaveCount(6);
    release();
    await expect(page.locator('tbody > tr')).toHaveCount(14);
  });

  test('can be sorted during a slow refresh, which moves nothing', async ({ demo, page }) => {
    const size = () => page.locator('table').boundingBox();
    const before = await size();
    const release = await demo.holdRequests();
    await demo.button('Refresh').click();
    await expect(demo.sign).toBeVisible();
    expect(await size()).toEqual(before);

    await demo.button('Name ↑').click();
    await expect(page.locator('tbody td').first()).toHaveText('Three Crows');
    release();
    await expect(demo.sign).toHaveCount(0);
  });

  test('has its notice in sight while it is scrolled', async ({ demo }) => {
    await demo.next('HTTP 500');
    await demo.button('Refresh').click();
    await expect(demo.button('Retry')).toBeInViewport();
  });
});

test.describe('every kind of source', () => {
  const KINDS = 12;
  const RELOADABLE = 10;

  test('shows the list, and keeps it when a refresh fails', async ({ demo, page }) => {
    await demo.open('/sources?latency=0');
    await expect(page.locator('section li')).toHaveCount(KINDS * 3);
    await demo.next('HTTP 500');
    for (const button of await demo.button('Refresh').all()) await button.press('Enter');
    await expect(demo.outage).toHaveCount(1);
    await demo.outage.getByRole('button', { name: 'Dismiss' }).click();
    await expect(demo.notice).toHaveCount(RELOADABLE);
    await expect(page.locator('section li')).toHaveCount(KINDS * 3);
  });

  test('shows empty', async ({ demo }) => {
    await demo.open('/sources?latency=0&reply=empty');
    await expect(demo.view('empty')).toHaveCount(KINDS);
  });

  test('shows loading, the error, and the list after Retry', async ({ demo, page }) => {
    await demo.open('/lyrics?latency=0&reply=error');
    const release = await demo.holdRequests();
    await demo.follow('Sources');
    await expect(demo.view('loading')).toHaveCount(KINDS);
    release();
    await expect(demo.view('error')).toHaveCount(KINDS);
    await demo.next('Rows');
    await expect(page.locator('[data-quiet]')).toHaveCount(RELOADABLE);
    await demo.button('Retry').click();
    await expect(page.locator('section li')).toHaveCount(RELOADABLE * 3);
  });
});

test('the lyrics card passes through each of its states', async ({ demo, page }) => {
  await demo.open('/lyrics?latency=0');
  const card = page.locator('app-now-playing');
  await expect(card).toContainText('Pick a song.');
  const release = await demo.holdRequests();
  await demo.button('Spinner Blues').click();
  await expect(demo.view('loading')).toBeVisible();
  release();
  await expect(card).toContainText('I asked the server');
  await demo.button('Cellar Waltz').click();
  await expect(card).toContainText('An instrumental.');
  await demo.next('HTTP 500');
  await demo.button('Keep the Rows').click();
  await expect(card).toContainText('could not be loaded');
  await demo.next('Offline');
  await demo.button('Retry').click();
  await expect(card).toContainText('offline.');
  await demo.button('Stop').click();
  await expect(card).toContainText('Pick a song.');
});
