import type { Wine } from '../src/api/contract';
import { expect, test } from './demo';

test.describe('the dashboard', () => {
  const REGIONS = 8;

  test('has one Retry in an outage, which heals every region', async ({ demo, page }) => {
    await demo.open('/dashboard?latency=0&reply=error');
    await expect(page.locator('[data-quiet]')).toHaveCount(REGIONS);
    await page.getByRole('switch', { name: 'Outage' }).click();
    const requests = demo.logRequests();
    await demo.button('Retry').press('Enter');
    await expect(page.locator('[data-stateful-view], [data-stateful-outage]')).toHaveCount(0);
    expect(requests).toHaveLength(REGIONS);
    await expect(page.locator('app-dashboard:focus-within')).toBeAttached();
  });

  test('heals when the browser is really back online', async ({ demo, context }) => {
    await demo.open('/dashboard?latency=0');
    await context.setOffline(true);
    await demo.button('Refresh').click();
    await expect(demo.outage).toContainText('No connection');
    await expect(demo.button('Retry')).toBeVisible();
    const requests = demo.logRequests();
    await context.setOffline(false);
    await expect(demo.outage).toHaveCount(0);
    expect(requests).toHaveLength(REGIONS);
  });

  test('shows a failing reply from another page on its switch', async ({ demo, page }) => {
    await demo.open('/?latency=0');
    await demo.next('Offline');
    await demo.follow('Dashboard');
    await expect(page.getByRole('switch', { name: 'Outage' })).toBeChecked();
  });

  test('agrees with the cellar', async ({ demo, page, request }) => {
    const wines: Wine[] = await (await request.get('/api/wines')).json();
    const card = (name: string) =>
      page.locator('mat-card').filter({ has: page.getByRole('heading', { name, exact: true }) });
    await demo.open('/dashboard?latency=0');
    await expect(page.locator('.figure strong')).toHaveText([
      `${wines.length}`,
      `${wines.reduce((sum, { bottles }) => sum + bottles, 0)}`,
      `${wines.filter(({ colour }) => colour === 'red').length}`,
    ]);
    await expect(card('Grapes').locator('mat-chip')).toHaveCount(
      new Set(wines.map(({ grape }) => grape)).size,
    );
    await expect(card('Oldest').locator('li span')).toHaveText(['2016', '2017', '2018', '2019']);
    await demo.button('Low 3').click();
    await expect(page.getByRole('dialog').locator('li')).toHaveText(
      wines.filter(({ bottles }) => bottles < 6).map(({ name, bottles }) => `${name} ${bottles}`),
    );
  });

  test('keeps a dialog open that a double click opened', async ({ demo, page }) => {
    await demo.open('/dashboard?latency=0');
    await demo.slowDoubleClick(demo.button('Low 3'), () =>
      expect(demo.button('Close')).toBeFocused(),
    );
    await demo.transitionsEnd();
    await expect(page.getByRole('dialog')).toBeVisible();
  });

  test('prints neither a sign nor a notice', async ({ demo, page }) => {
    await demo.open('/dashboard?latency=0');
    await page.getByRole('switch', { name: 'Outage' }).click();
    await demo.button('Refresh').click();
    await expect(demo.button('Retry')).toBeVisible();
    await demo.holdRequests();
    await demo.button('Retry').click();
    await expect(demo.sign).toHaveCount(REGIONS);
    await page.emulateMedia({ media: 'print' });
    await expect(
      page.locator('[role=progressbar]:visible, ngx-stateful-notice:visible'),
    ).toHaveCount(0);
  });

  test('prints while it shows built-in views', async ({ demo, page }) => {
    await demo.open('/dashboard?latency=0&reply=error');
    await expect(page.locator('[data-quiet]')).toHaveCount(REGIONS);
    // Blank sheets need no font.
    expect((await page.pdf()).includes('/FontName')).toBe(true);
  });
});

test.describe('the overlays', () => {
  test('send one request for a double click', async ({ demo, page }) => {
    await demo.open('/overlays?latency=0');
    const posts = demo.logWrites();
    const release = await demo.holdRequests();
    for (const name of ['Save', 'Order again']) await demo.button(name).dblclick();
    release();
    await expect(page.locator('[data-stateful-busy], [data-stateful-blocked]')).toHaveCount(0);
    expect(posts).toHaveLength(2);
  });

  test('send one order for a second Enter after a fast reply', async ({ demo, page }) => {
    await demo.open('/overlays?latency=0');
    const posts = demo.logWrites();
    await page.getByLabel('Wine to order').press('Enter');
    await expect(page.locator('output')).toHaveText('Ordered Low Tide.');
    await page.keyboard.press('Enter');
    await expect(page.locator('output')).toHaveText('Ordered Low Tide.');
    expect(posts).toHaveLength(1);
  });

  test("offer no page of the last filter during the next one's load", async ({ demo, page }) => {
    await demo.open('/overlays?latency=0');
    const release = await demo.holdRequests();
    await page.getByLabel('Filter').fill('pinot');
    await expect(page.locator('mat-paginator')).toBeHidden();
    release();
    await expect(page.locator('mat-paginator')).toContainText('1 – 3 of 3');
    await expect(page.locator('tbody tr')).toHaveCount(3);
  });

  test('keep focus on Next while its page loads', async ({ demo, page }) => {
    await demo.open('/overlays?latency=0');
    await demo.button('Next page').press('Enter');
    await expect(page.getByRole('cell', { name: 'Three Crows' })).toBeVisible();
    await expect(demo.button('Next page')).toBeFocused();
  });

  test('refuse a blank order, with the reason', async ({ demo, page }) => {
    await demo.open('/overlays?latency=0');
    await page.getByLabel('Wine to order').fill(' ');
    await page.keyboard.press('Enter');
    await expect(demo.notice).toContainText('An order needs the name of a wine.');
  });

  test('send what was typed and saved before hydration', async ({ demo, page }) => {
    const hydrate = await demo.openUnhydrated('/overlays?latency=0');
    await page.locator('app-order-form input').fill('Quiet Bell');
    await page.keyboard.press('Enter');
    hydrate();
    await expect(page.locator('output')).toHaveText('Ordered Quiet Bell.');
  });

  test('send one request for two clicks before hydration', async ({ demo, page }) => {
    const posts = demo.logWrites();
    const hydrate = await demo.openUnhydrated('/overlays?latency=0');
    await demo.button('Order again').dblclick();
    hydrate();
    await expect(page.locator('output')).toHaveText('Ordered the same again.');
    expect(posts).toHaveLength(1);
  });

  test("keep the server's error view through hydration, and uncover the table after Retry", async ({
    demo,
    page,
  }) => {
    await demo.open('/overlays?latency=0&reply=error');
    await expect(demo.view('error')).toHaveCount(1);
    await expect(page.locator('th').first()).toBeHidden();
    await demo.next('Rows');
    await demo.button('Retry').click();
    await expect(page.getByRole('cell', { name: 'Heron Hollow' })).toBeVisible();
    await expect(page.locator('[inert], ngx-stateful-overlay')).toHaveCount(0);
  });
});

test('the search minds no spaces or accents, and wraps a long term', async ({ demo, page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await demo.open('/search?latency=0');
  await page.getByRole('searchbox').fill('albarino ');
  await expect(demo.rows).toHaveText([/Low Tide/]);
  await page.getByRole('searchbox').fill('w'.repeat(60));
  await expect(page.locator('.placeholder')).toContainText('No wine matches');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test.describe('a link to a page that has not been visited', () => {
  test('shows the wait, and shifts nothing', async ({ demo, page }) => {
    await demo.open('/list?latency=0');
    const before = await page.locator('h1').boundingBox();
    const release = await demo.holdRequests('**/*.js');
    await page.getByRole('link', { name: 'Lyrics' }).click();
    await expect(demo.view('loading')).toBeVisible();
    expect(await page.locator('h1').boundingBox()).toEqual(before);
    release();
    await expect(page.getByText('Pick a song.', { exact: true })).toBeVisible();
    await expect(demo.view('loading')).toHaveCount(0);
  });

  test('says that it failed offline, until the network is back and the link works', async ({
    demo,
    page,
    context,
  }) => {
    await demo.open('/list?latency=0');
    await context.setOffline(true);
    await page.getByRole('link', { name: 'Lyrics' }).click();
    await expect(demo.view('error')).toContainText('Could not open the page.');
    await demo.button('Retry').click();
    await expect(demo.view('error')).toContainText('Could not open the page.');
    await expect(demo.rows).toHaveCount(5);
    const [bar, heading] = await Promise.all(
      ['app-navigation-status', 'h1'].map((one) => page.locator(one).boundingBox()),
    );
    expect(bar!.height).toBeGreaterThan(0);
    expect(bar!.y + bar!.height).toBeLessThanOrEqual(heading!.y);
    await context.setOffline(false);
    await expect(demo.view('error')).toHaveCount(0);
    await page.getByRole('link', { name: 'Lyrics' }).click();
    await expect(page.locator('.placeholder')).toHaveText('Pick a song.');
    for (const problem of demo.problems.splice(0))
      expect(problem).toContain('dynamically imported module');
  });
});

test.describe("without scripts, the server's HTML", () => {
  test.use({ javaScriptEnabled: false, viewport: { width: 360, height: 800 } });

  test('has the view of an overlay over its element', async ({ page }) => {
    await page.goto('/overlays?latency=0&reply=error');
    await expect(page.locator('th').first()).toBeHidden();
    expect(await page.locator('ngx-stateful-overlay').boundingBox()).toEqual(
      await page.locator('.rows').boundingBox(),
    );
  });

  test('has a toolbar and cards that failed views do not make grow', async ({ page }) => {
    const sizes = async (reply: string) => {
      await page.goto(`/dashboard?latency=0&reply=${reply}`);
      const boxes = await Promise.all(
        ['mat-toolbar', '.figure >> nth=0'].map((one) => page.locator(one).boundingBox()),
      );
      return boxes.map((box) => [box!.width, box!.height]);
    };
    expect(await sizes('error')).toEqual(await sizes('rows'));
  });
});
