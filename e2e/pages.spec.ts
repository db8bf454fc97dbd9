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
    const posts: string[] = [];
    page.on('request', (request) => request.method() === 'POST' && posts.push(request.url()));
    const release = await demo.holdRequests();
    for (const name of ['Save', 'Order again']) await demo.button(name).dblclick();
    release();
    await expect(page.locator('[data-stateful-busy], [data-stateful-blocked]')).toHaveCount(0);
    expect(posts).toHaveLength(2);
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
