import AxeBuilder from '@axe-core/playwright';
import { Page } from '@playwright/test';
import { Demo, expect, test } from './demo';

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
  await demo.open('/?latency=0');
  const heard = await listen(page);
  const expected: string[] = [];
  const hears = (message: string) => (expected.push(message), expect.poll(heard).toEqual(expected));

  await demo.next('HTTP 500');
  await demo.button('Refresh').click();
  await hears('Refresh failed. The earlier content is still shown.');
  await demo.next('Empty');
  const release = await demo.holdRequests();
  await demo.button('Start over').click();
  await hears('Loading.');
  release();
  await hears('No results.');
  await demo.next('HTTP 500');
  await demo.button('Refresh').click();
  await hears('Loading failed.');
});

test('makes one announcement for twelve slow loads', async ({ demo, page }) => {
  await demo.open('/lyrics?latency=0');
  const heard = await listen(page);
  const release = await demo.holdRequests();
  await demo.follow('Sources');
  await expect.poll(heard).toEqual(['Loading.']);
  release();
  await expect(page.locator('section li')).toHaveCount(36);
  expect(await heard()).toEqual(['Loading.']);
});

test('marks the content as busy during a refresh only', async ({ demo, page }) => {
  await demo.open('/?latency=0');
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
  await demo.open('/?latency=0');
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

/** Each brings one page into each of its states, and calls `look` there. */
const TOURS: Record<string, (demo: Demo, look: (shown: string) => Promise<void>) => Promise<void>> =
  {
    async 'wine list'(demo, look) {
      await refreshTour(demo, look, '/');
      await demo.button('Start over').click();
      await look('[data-stateful-view=loading]');
      await demo.button('Cancel').click();
      await look('.placeholder');
      await outcomeTour(demo, look, '/');
    },
    async search(demo, look) {
      await demo.open('/search?latency=0');
      await look('.rows');
      await demo.holdRequests();
      await demo.page.getByRole('searchbox').fill('a');
      await look('[data-stateful-view=loading]');
      await outcomeTour(demo, look, '/search');
    },
    async table(demo, look) {
      await refreshTour(demo, look, '/table');
      await demo.button('Start over').click();
      await look('[data-stateful-skeleton=shown]');
      await outcomeTour(demo, look, '/table');
    },
    async detail(demo, look) {
      await refreshTour(demo, look, '/wine/1');
      await demo.follow('Second');
      await look('[data-stateful-skeleton=shown]');
      await demo.page.unrouteAll({ behavior: 'ignoreErrors' });
      for (const reply of ['forbidden', 'missing', 'drop']) {
        await demo.open(`/wine/1?latency=0&reply=${reply}`);
        await look('[data-stateful-view=error]');
      }
    },
    async anywhere(demo, look) {
      await refreshTour(demo, look, '/anywhere');
      await demo.button('Start over').click();
      await look('li [data-stateful-view=loading]');
      await outcomeTour(demo, look, '/anywhere');
    },
    async sources(demo, look) {
      await refreshTour(demo, look, '/sources');
      await demo.follow('Lyrics');
      await demo.follow('Sources');
      await look('[data-stateful-view=loading]');
      await outcomeTour(demo, look, '/sources');
    },
    async lyrics(demo, look) {
      await demo.open('/lyrics?latency=0');
      await look('.placeholder');
      const replies = {
        Rows: 'I asked',
        Empty: 'instrumental',
        'HTTP 500': 'could not',
        Offline: 'seem to be',
      };
      for (const [reply, text] of Object.entries(replies)) {
        await demo.next(reply as keyof typeof replies);
        await demo.button('Spinner Blues').click();
        await look(`app-now-playing p:has-text("${text}")`);
      }
      await demo.holdRequests();
      await demo.button('Spinner Blues').click();
      await look('[data-stateful-view=loading]');
    },
    async server(demo, look) {
      for (const outcome of ['content', 'empty', 'error', 'never']) {
        await demo.open(`/server?outcome=${outcome}`);
        await look('section p');
      }
    },
  };

/** Content, a failed refresh and a refresh. It leaves requests on hold. */
async function refreshTour(demo: Demo, look, path: string) {
  await demo.open(`${path}?latency=0`);
  await look('main :text("Heron Hollow")');
  await demo.next('HTTP 500');
  await demo.button('Refresh').first().click();
  await look('[data-stateful-notice]');
  await demo.holdRequests();
  await demo.button('Refresh').first().click();
  await look('[role=progressbar]');
}

async function outcomeTour(demo: Demo, look, path: string) {
  await demo.page.unrouteAll({ behavior: 'ignoreErrors' });
  for (const reply of ['empty', 'error']) {
    await demo.open(`${path}?latency=0&reply=${reply}`);
    await look(`[data-stateful-view=${reply}], .placeholder`);
  }
}

for (const [colorScheme, width] of [
  ['light', 1200],
  ['dark', 360],
] as const) {
  test.describe(`in ${colorScheme} mode, ${width} pixels wide`, () => {
    test.use({ colorScheme, viewport: { width, height: 800 } });

    for (const [name, tour] of Object.entries(TOURS)) {
      test(`axe-core finds nothing, and nothing overflows, in any state of ${name}`, async ({
        demo,
        page,
      }, info) => {
        let step = 0;
        await tour(demo, async (shown) => {
          await expect(page.locator(shown).first()).toBeVisible();
          await demo.transitionsEnd();
          await page.screenshot({
            path: `${info.project.outputDir}/screens/${name}-${colorScheme}-${++step}.png`,
          });
          const { violations } = await new AxeBuilder({ page }).analyze();
          expect(
            violations.map(({ id, nodes }) => `${shown}: ${id} at ${nodes[0].target}`),
          ).toEqual([]);
          expect(
            await page.evaluate(() => document.documentElement.scrollWidth),
          ).toBeLessThanOrEqual(width);
        });
      });
    }
  });
}
