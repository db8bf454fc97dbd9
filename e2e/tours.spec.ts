import AxeBuilder from '@axe-core/playwright';
import { Demo, expect, test } from './demo';

/** Each brings one page into each of its states, and calls `look` there. */
const TOURS: Record<string, (demo: Demo, look: (shown: string) => Promise<void>) => Promise<void>> =
  {
    async results(demo, look) {
      await refreshTour(demo, look, '/');
      await demo.button('Start over').click();
      await look('.placeholder');
      await outcomeTour(demo, look, '/');
    },
    async tastings(demo, look) {
      await demo.open('/tastings?latency=0');
      await look('.rows');
      await demo.button('Delete Reds by the fire').click();
      await look('dialog');
      await demo.button('Keep').click();
      await demo.follow('Reds by the fire');
      await look('select:has(option:text("Syrah"))');
      await demo.next('HTTP 500');
      await demo.button('Save').click();
      await look('[data-stateful-notice]');
      await outcomeTour(demo, look, '/tastings');
    },
    async 'wine list'(demo, look) {
      await refreshTour(demo, look, '/list');
      await demo.button('Start over').click();
      await look('[data-stateful-view=loading]');
      await demo.button('Cancel').click();
      await look('.placeholder');
      await outcomeTour(demo, look, '/list');
    },
    async dashboard(demo, look) {
      await demo.open('/dashboard?latency=0');
      await look('main :text("Heron Hollow")');
      await demo.page.getByRole('switch', { name: 'Outage' }).click();
      await demo.button('Refresh').click();
      await look('[data-stateful-outage]');
      await demo.holdRequests();
      await demo.button('Retry').click();
      await look('[role=progressbar]');
      await outcomeTour(demo, look, '/dashboard');
    },
    async overlays(demo, look) {
      await demo.open('/overlays?latency=0');
      await look('main :text("Heron Hollow")');
      await demo.holdRequests();
      for (const name of ['Next page', 'Save', 'Order again']) await demo.button(name).click();
      await look('[data-stateful-busy=spinning]');
      await outcomeTour(demo, look, '/overlays');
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
        await look('section p:visible, section ngx-stateful-view');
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
