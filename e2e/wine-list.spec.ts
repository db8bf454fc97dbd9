import { expect, test } from './demo';

test.beforeEach(({ demo }) => demo.open('/list?latency=0'));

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
  await expect(demo.view('error')).toContainText('The server is having trouble.');
  await expect(page.locator('app-wine-list')).not.toContainText('Deadlock');

  await demo.next('Rows');
  await demo.button('Retry').click();
  await expect(demo.rows).toHaveCount(5);
  await expect(branch).toHaveText('content');
});

for (const failure of ['HTTP 500', 'Offline'] as const) {
  test(`keeps the same rows when a refresh ends in ${failure}`, async ({ demo }) => {
    const row = await demo.rows.first().elementHandle();
    await demo.next(failure);
    await demo.button('Refresh').click();
    await expect(demo.notice).toBeVisible();
    await demo.next('Rows');
    await demo.button('Refresh').click();
    await expect(demo.notice).toBeHidden();
    expect(await row!.evaluate((node) => node.isConnected)).toBe(true);
  });
}

for (const [reply, text] of [
  ['HTTP 403', 'You do not have access to this.'],
  ['HTTP 404', 'This could not be found.'],
] as const) {
  test(`drops the rows, and offers no Retry, when a refresh ends in ${reply}`, async ({ demo }) => {
    await demo.next(reply);
    await demo.button('Refresh').click();
    await expect(demo.view('error')).toHaveText(text);
    await expect(demo.rows).toHaveCount(0);
  });
}

test('aborts the request on Cancel', async ({ demo, page }) => {
  await demo.holdRequests();
  const sent = page.waitForRequest('**/api/**');
  await demo.button('Start over').click();
  await sent;
  const aborted = page.waitForEvent('requestfailed');
  await demo.button('Cancel').click();
  expect((await aborted).failure()!.errorText).toContain('ABORTED');
  await expect(page.getByTestId('state')).toHaveText('idle');
  await expect(demo.button('Refresh')).toBeFocused();
});

test('fades between views', async ({ demo, page }) => {
  // Looking for the animation could miss it, so the call that starts it is noted.
  await page.evaluate(() => {
    const { animate } = Element.prototype;
    Element.prototype.animate = function (...args) {
      this.setAttribute('data-animated', '');
      return animate.apply(this, args);
    };
  });
  await demo.next('Empty');
  await demo.button('Refresh').click();
  await expect(demo.view('empty')).toHaveAttribute('data-animated');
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
