import { expect, test } from './demo';

test.beforeEach(({ demo }) => demo.open('/?latency=0'));

test('goes through loading, empty, error, Retry and content', async ({ demo, page }) => {
  const [state, branch] = [page.getByTestId('state'), page.locator('li[aria-current] code')];
  await expect(demo.rows).toHaveCount(5);

  await demo.next('Empty');
  const release = await demo.holdRequests();
  await demo.button('Start over').click();
  await expect(demo.view('loading')).toBeVisible();
  await expect(state).toHaveText('loading');
  release();
  await expect(demo.view('empty')).toBeVisible();
  await expect(branch).toHaveText('empty');

  await demo.next('HTTP 500');
  await demo.button('Refresh').click();
  await expect(demo.view('error')).toContainText('Something went wrong.');
  await expect(page.locator('app-wine-list')).not.toContainText('Deadlock');

  await demo.next('Rows');
  await demo.button('Retry').click();
  await expect(demo.rows).toHaveCount(5);
  await expect(branch).toHaveText('content');
});

for (const failure of ['HTTP 500', 'Dropped connection'] as const) {
  test(`keeps the same rows when a refresh ends in ${failure}`, async ({ demo, page }) => {
    const row = await demo.rows.first().elementHandle();
    await demo.next(failure);
    await demo.button('Refresh').click();
    await expect(page.locator('.notice')).toBeVisible();
    await demo.next('Rows');
    await demo.button('Refresh').click();
    await expect(page.locator('.notice')).toBeHidden();
    expect(await row!.evaluate((node) => node.isConnected)).toBe(true);
  });
}

test('aborts the request on Cancel', async ({ demo, page }) => {
  await page.getByLabel('Latency').fill('3000');
  await demo.button('Start over').click();
  const aborted = page.waitForEvent('requestfailed');
  await demo.button('Cancel').click();
  expect((await aborted).failure()!.errorText).toContain('ABORTED');
  await expect(page.getByTestId('state')).toHaveText('idle');
});

test('fades between views with Angular animations', async ({ demo, page }) => {
  const faded = page.waitForFunction(
    () => document.querySelector('[data-stateful-view=empty]')?.getAnimations().length,
  );
  await demo.next('Empty');
  await demo.button('Refresh').click();
  expect(await (await faded).jsonValue()).toBe(1);
});

test('shows the template that it runs', async ({ page }) => {
  await expect(page.locator('pre').first()).toContainText('*statefulView="wines as list');
  await expect(page.locator('pre').last()).toContainText('stateful(inject(Cellar).wines(5))');
});

test('the API names a bad parameter', async ({ request }) => {
  const response = await request.get('/api/wines?latency=soon');
  expect([response.status(), (await response.json()).message]).toEqual([
    400,
    expect.stringContaining('"latency"'),
  ]);
});
