import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { provideStatefulView, stateful, withRefreshViews, withText } from 'ngx-stateful-view';
import { StatefulNoticeHarness } from 'ngx-stateful-view/testing';
import { trackAnnouncements } from '../../../test-support/announcements';
import { Backend } from '../../../test-support/backend';
import { drawn, settle, tick, until, useFakeClock } from '../../../test-support/clock';
import { configure, render } from '../../../test-support/render';
import { configureStock } from '../../../test-support/stock';
import { STILL_TABLE } from '../../../test-support/webkit';

describe('withRefreshViews', () => {
  let backend: Backend;
  beforeEach(() => {
    backend = new Backend();
    configureStock();
  });

  async function refreshing(template = '<p *statefulView="load" class="rows">rows</p>') {
    const view = render(`${template}<footer>.</footer>`, () => ({
      load: stateful(backend.request$),
    }));
    await backend.reply('a');
    view.host.load.reload();
    await settle();
    const box = (selector: string) => view.query(selector).getBoundingClientRect();
    const notice = () =>
      TestbedHarnessEnvironment.loader(view.fixture).getHarness(StatefulNoticeHarness);
    return { ...view, box, notice };
  }

  describe('on a fake clock', () => {
    useFakeClock();
    const places = {
      'a block': '<p *statefulView="load" class="rows">rows</p>',
      'a grid':
        '<div style="display: grid; gap: 20px"><p *statefulView="load" class="rows">rows</p></div>',
      'a list': '<ul><li *statefulView="load" class="rows">rows</li></ul>',
      'a table': `<table style="${STILL_TABLE}"><tbody><tr *statefulView="load" class="rows"><td>rows</td></tr></tbody></table>`,
      'a right-to-left page':
        '<div dir="rtl"><p *statefulView="load" class="rows" style="width: 90px">rows</p></div>',
    };
    for (const [place, template] of Object.entries(places)) {
      it(`shows a bar on a slow refresh only, and moves nothing, in ${place}`, async () => {
        const view = await refreshing(template);
        const [rows, footer] = [view.box('.rows'), view.box('footer')];
        await tick(299);
        expect(view.query('[role=progressbar]')).toBeNull();
        await tick(1);
        await drawn();
        const bar = view.box('[role=progressbar]');
        expect(bar.top).toBeCloseTo(rows.top, 0);
        for (const edge of ['left', 'right']) expect(bar[edge]).toBeCloseTo(rows[edge], 0);
        expect([view.box('.rows'), view.box('footer')]).toEqual([rows, footer]);
        await backend.reply('b');
        expect(view.query('[role=progressbar]')).toBeNull();
      });
    }

    it('announces a failure once, and keeps focus through a Retry in the notice', async () => {
      const announced = trackAnnouncements();
      const view = await refreshing();
      await backend.fail('x');
      await tick(2000);
      expect(announced.length).toBe(1);
      expect(view.query('[role=alert], [role=status], [aria-live]')).toBeNull();
      const retry = view.query('button');
      retry.focus();
      await view.click();
      await backend.fail('y');
      expect(document.activeElement).toBe(retry);
      await view.click();
      await backend.reply('b');
      expect(document.activeElement).toBe(view.query('.rows'));
    });
  });

  it('has a notice that the harness can read and retry', async () => {
    const view = await refreshing();
    await backend.fail({ status: 503 });
    const notice = await view.notice();
    expect([await notice.getText(), await notice.getErrorKind()]).toEqual([
      'Could not update. This may be out of date.',
      'temporary',
    ]);
    await notice.retry();
    await backend.reply('b');
    expect(view.text()).toBe('rows.');
  });

  it('takes its words as text, and has no Retry for a source that cannot reload', async () => {
    configure(provideStatefulView(withRefreshViews(), withText({ refreshError: String })));
    const view = render('<p *statefulView="load">rows</p>', () => ({ load: stateful(null) }));
    view.host.load.endLoading({ value: 'a' as never });
    view.host.load.endLoading({ error: '<img src=x>' as never });
    await settle();
    expect([view.text(), view.query('img, button')]).toEqual(['rows<img src=x>', null!]);
  });

  const LONG = 'style="height: 5000px"';
  const lists = {
    'a page': `<p *statefulView="load" ${LONG}></p>`,
    'a card that clips': `<div style="overflow: hidden"><p *statefulView="load" ${LONG}></p></div>`,
    'a list': `<ul><li *statefulView="load" ${LONG}></li></ul>`,
    'a table': `<table><tbody><tr *statefulView="load" ${LONG}><td></td></tr></tbody></table>`,
  };
  for (const [place, template] of Object.entries(lists)) {
    it(`keeps the notice in sight at any point of long content in ${place}`, async () => {
      const view = await refreshing(template);
      await backend.fail('x');
      await drawn();
      const inSight = () => view.box('button').top >= 0 && view.box('button').bottom <= innerHeight;
      for (const top of [0, 2500, 9999]) {
        scrollTo(0, top);
        await until(inSight);
      }
      expect(inSight()).toBeTrue();
      scrollTo(0, 0);
    });
  }
});
