import { APIRequestContext, Page } from '@playwright/test';
import { expect, test } from './demo';

/** The server's HTML for the example alone, without the code listing and the transfer state. */
async function served(request: APIRequestContext, path: string) {
  const html = await (await request.get(path)).text();
  return html.slice(html.indexOf('<main'), html.indexOf('The code that runs here'));
}

const count = (html: string, state: string) =>
  html.split(`data-stateful-view="${state}"`).length - 1;

test.describe('the server sends', () => {
  test('the content of an HTTP source', async ({ request }) => {
    expect(await served(request, '/list?latency=300')).toContain('Heron Hollow');
  });

  test('the content of every kind of source', async ({ request }) => {
    expect((await served(request, '/sources?latency=50')).match(/Heron Hollow/g)).toHaveLength(12);
  });

  test('the content of a source that is not HTTP and never completes', async ({ request }) => {
    const html = await served(request, '/server');
    expect(html).toContain('Cherry and wet stone');
    expect(html).toContain('Nested: a long, dry finish');
    expect(count(html, 'loading')).toBe(0);
  });

  test('the loading view for a source that never answers', async ({ request }) => {
    expect(count(await served(request, '/server?outcome=never'), 'loading')).toBe(4);
  });

  test('the loading view for a request that outlasts serverTimeout', async ({ request }) => {
    const html = await served(request, '/list?latency=10000');
    expect([count(html, 'loading'), html.includes('Heron Hollow')]).toEqual([1, false]);
  });

  test('the status of a failure that the page passes on', async ({ request }) => {
    const response = await request.get('/wine/99?latency=0');
    expect(response.status()).toBe(404);
    expect(await response.text()).toContain('This could not be found.');
  });

  test('each of many concurrent requests its own outcome', async ({ request }) => {
    const outcomes = ['content', 'empty', 'error'];
    const pages = await Promise.all(
      Array.from({ length: 18 }, (_, i) =>
        served(request, `/server?guest=guest${i}&outcome=${outcomes[i % 3]}`),
      ),
    );
    for (const [i, html] of pages.entries()) {
      expect([...new Set(html.match(/guest\d+/g))]).toEqual(i % 3 === 0 ? [`guest${i}`] : []);
      expect([count(html, 'empty'), count(html, 'error')]).toEqual([
        i % 3 === 1 ? 4 : 0,
        i % 3 === 2 ? 4 : 0,
      ]);
    }
  });
});

/** Logs each element that is added to or removed from the page after the server's HTML is parsed. */
async function watchElements(page: Page) {
  await page.addInitScript(() => {
    const changes: string[] = (window['changes'] = []);
    document.addEventListener(
      'readystatechange',
      () =>
        new MutationObserver((records) => {
          for (const { target, addedNodes, removedNodes } of records) {
            // Angular writes an `innerHTML` binding anew as it hydrates, as in the demo's listings.
            if ((target as Element).closest('app-code')) continue;
            for (const [sign, nodes] of [
              ['+', addedNodes],
              ['-', removedNodes],
            ] as const) {
              for (const node of nodes)
                if (node instanceof Element) changes.push(sign + node.localName);
            }
          }
        }).observe(document.querySelector('main')!, { childList: true, subtree: true }),
      { once: true },
    );
  });
  return () => page.evaluate(() => window['changes']);
}

/** Angular puts this property on the top element of each view that it has created or claimed. */
async function claimed(page: Page, selector: string) {
  await page.waitForFunction((wanted) => {
    const elements = [...document.querySelectorAll(wanted)];
    return elements.length && elements.every((element) => '__ngContext__' in element);
  }, selector);
}

test.describe('hydration', () => {
  const pages = {
    '/list?latency=50': 'app-wine-row',
    '/list?latency=50&reply=empty': '[data-stateful-view]',
    '/search?latency=400&reply=error': '[data-stateful-view]',
    '/table?latency=50': 'tbody > tr',
    '/table?latency=50&reply=error': 'tbody:has([data-stateful-view])',
    '/anywhere?latency=50': 'main option, main li',
    '/anywhere?latency=50&reply=error': 'main option, main li, [data-stateful-view]',
    '/wine/1?latency=50': 'article',
    '/wine/99?latency=50': '[data-stateful-view]',
    '/tastings?latency=50': 'main li',
    '/tastings/1?latency=50': 'main form',
    '/overlays?latency=50': 'tbody > tr',
    '/lyrics': '.placeholder',
    '/sources?latency=50': 'section li',
    '/sources?latency=400&reply=forbidden': '[data-stateful-view]',
    '/dashboard?latency=50': 'mat-card li',
    '/overlays?latency=50&reply=empty': '[data-stateful-view]',
    '/overlays?latency=50&reply=error': '[data-stateful-view]',
  };
  for (const [path, selector] of Object.entries(pages)) {
    test(`adds and removes no element on ${path}`, async ({ demo, page }) => {
      const changes = await watchElements(page);
      await demo.open(path);
      await claimed(page, selector);
      expect(await changes()).toEqual([]);
    });
  }

  for (const outcome of ['content', 'empty', 'error']) {
    test(`keeps the server's ${outcome} for a late source, nested and under @defer`, async ({
      demo,
      page,
    }) => {
      const changes = await watchElements(page);
      const views = outcome === 'content' ? 'p:not(:first-child)' : '[data-stateful-view]';
      await demo.open(`/server?outcome=${outcome}`);
      await claimed(page, `[aria-label=Plain] ${views}, [aria-label=Immediate] ${views}`);
      await page.locator('[aria-label="On hover"] > div').hover();
      await claimed(page, '[aria-label="On hover"] > div > *');
      expect(await changes()).toEqual([]);
      await expect(page.locator('[aria-live]')).toHaveText('');
    });
  }

  test("leaves an overlay's element in sight until its late source answers", async ({
    demo,
    page,
  }) => {
    await page.addInitScript(() => {
      const onCover = () => (window['wasCovered'] = true);
      new MutationObserver(onCover).observe(document, {
        subtree: true,
        attributeFilter: ['data-stateful-covered'],
      });
    });
    await demo.open('/server');
    await claimed(page, '[aria-label=Plain] p:not(:first-child)');
    await expect(page.getByText('Mounted: Quince and honey')).toBeVisible();
    expect(await page.evaluate(() => window['wasCovered'])).toBeUndefined();
  });

  test('takes over the loading view that the server sent at its timeout', async ({
    demo,
    page,
  }) => {
    const changes = await watchElements(page);
    await demo.start('/search?latency=10000');
    await claimed(page, '[data-stateful-view=loading]');
    expect(await changes()).toEqual([]);
  });

  test("takes over the server's skeleton, and never makes content of it", async ({
    demo,
    page,
  }) => {
    const changes = await watchElements(page);
    const release = await demo.holdRequests();
    await page.route('**/api/**', (route) =>
      route.fallback({ url: route.request().url().replace('latency=10000', 'latency=0') }),
    );
    await demo.start('/table?latency=10000');
    await claimed(page, '[data-stateful-skeleton=shown]');
    expect(await changes()).toEqual([]);
    release();
    await expect(page.locator('tbody > tr')).toHaveCount(14);
    await expect(page.locator('[data-stateful-skeleton], [inert]')).toHaveCount(0);
  });

  test('counts the click that hydrates a view of an HTTP source', async ({ demo, page }) => {
    await demo.open('/server?latency=0');
    const release = await demo.holdRequests();
    const asked = page.waitForRequest('**/api/**');
    await demo.button('Order Heron Hollow: 0').click();
    await asked;
    release();
    await demo.button('Order Heron Hollow: 1').click();
    await expect(demo.button('Order Heron Hollow: 2')).toBeVisible();
  });

  test('leaves a view that works', async ({ demo, page }) => {
    await demo.open('/server');
    await demo.button('Sips: 0').hover();
    await claimed(page, '[aria-label="On hover"] > div > div');
    await demo.button('Sips: 0').click();
    await expect(demo.button('Sips: 1')).toBeVisible();
  });

  test("replaces the server's error with the browser's content", async ({ demo, page }) => {
    await page.route('**/api/**', (route) =>
      route.continue({ url: route.request().url().replace('reply=error', 'reply=rows') }),
    );
    await demo.open('/search?latency=200&reply=error');
    await expect(demo.rows).toHaveCount(5);
    await expect(demo.view('error')).toHaveCount(0);
  });

  test('leaves nothing of a view that is destroyed while it waits', async ({ demo, page }) => {
    await demo.holdRequests();
    await demo.start('/search?latency=0&reply=error');
    await demo.follow('Lyrics');
    await expect(page.locator('.placeholder')).toHaveText('Pick a song.');
    await expect(demo.view('error')).toHaveCount(0);
  });

  test('gives up on a source that never answers in the browser', async ({ demo }) => {
    await demo.holdRequests();
    await demo.start('/search?latency=0&reply=error');
    await expect(demo.view('error')).toBeVisible();
    await expect(demo.view('loading')).toBeVisible({ timeout: 20_000 });
    await expect(demo.view('error')).toHaveCount(0);
  });
});
