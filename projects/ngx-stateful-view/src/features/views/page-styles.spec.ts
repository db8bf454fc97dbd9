import { stateful } from 'ngx-stateful-view';
import { Backend } from '../../../test-support/backend';
import { settle } from '../../../test-support/clock';
import { render } from '../../../test-support/render';
import { configureStock } from '../../../test-support/stock';

/** What applications and CSS frameworks say of everyday names. */
const EVERYDAY = `
  .loading, .empty, .error, .label, .body, .frame, .room, .box, .dismiss, .running, .message {
    position: fixed; margin: 9px; padding: 9px; border: 3px solid; background: pink;
  }
  .box, .label { inline-size: 300px; color: pink }
  [type='button'], [role='button'] { inline-size: 100%; block-size: 60px; margin-block-end: 16px }`;

describe("a page's global styles", () => {
  let backend: Backend<unknown>;
  let style: HTMLStyleElement;
  beforeEach(() => {
    backend = new Backend();
    configureStock({ animated: false, loading: { after: 0 } });
    style = document.createElement('style');
    document.head.prepend(style);
  });
  afterEach(() => style.remove());

  const show = (template: string) =>
    render(`<div style="width: 600px; font: 16px/24px sans-serif">${template}</div>`, () => ({
      load: stateful(backend.request$),
    }));
  const LINE = '<div *statefulView="load; inline: true"></div>';
  const REGION = '<div *statefulView="load" style="height: 200px"></div>';

  async function failRefresh(view) {
    await backend.reply('a');
    view.host.load.reload();
    await backend.fail('x');
  }

  const cases = {
    'the loading view': { template: REGION, reach: () => settle() },
    'the empty view': { template: REGION, reach: () => backend.reply([]) },
    'an error in a line': { template: LINE, reach: () => backend.fail('x') },
    'an error in a sentence': {
      template: '<p>Total: <b *statefulView="load"></b></p>',
      reach: () => backend.fail('x'),
    },
    'a notice': { template: REGION, reach: failRefresh },
  };
  for (const [name, { template, reach }] of Object.entries(cases)) {
    it(`for everyday names leave ${name} as it is`, async () => {
      const view = show(template);
      await reach(view);
      const looks = () =>
        [...view.element.querySelectorAll<HTMLElement>('svg, p, span, button')].map((part) => {
          const { x, y, width, height } = part.getBoundingClientRect();
          const { color, backgroundColor } = getComputedStyle(part);
          return [x, y, width, height, color, backgroundColor].join();
        });
      const before = looks();
      style.textContent = EVERYDAY;
      expect(before.length).toBeGreaterThan(3);
      expect(looks()).toEqual(before);
    });
  }

  it("reach a view's message and a notice's box through their element names", async () => {
    style.textContent =
      'ngx-stateful-view .stateful-message, ngx-stateful-notice .stateful-box { border-top: 7px solid; opacity: 0.5 }';
    const view = show(REGION);
    await settle();
    expect(getComputedStyle(view.query('.stateful-message')).borderTopWidth).toBe('7px');
    await failRefresh(view);
    expect(getComputedStyle(view.query('.stateful-box')).opacity).toBe('0.5');
  });

  it('leave a notice readable where they make 1rem 10 px', async () => {
    style.textContent = 'html { font-size: 10px }';
    const view = show(REGION);
    await failRefresh(view);
    expect(getComputedStyle(view.query('.stateful-message')).fontSize).toBe('14px');
  });
});
