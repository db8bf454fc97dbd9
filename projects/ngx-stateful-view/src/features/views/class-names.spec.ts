import { Backend } from '../../../test-support/backend';
import { settle } from '../../../test-support/clock';
import { render } from '../../../test-support/render';
import { configureStock } from '../../../test-support/stock';

describe("an element with one of Bootstrap's class names", () => {
  const root = document.documentElement.style;
  const addBootstrap = () => root.setProperty('--bs-primary', '#0d6efd');
  let backend: Backend;
  beforeEach(() => {
    backend = new Backend();
    configureStock();
  });
  afterEach(() => root.removeProperty('--bs-primary'));

  async function fail(template: string) {
    const bound = template
      .replace('*V', '*statefulView="source"')
      .replace('[O]', '[statefulOverlay]="source"');
    const view = render(`<div style="width: 600px">${bound}</div>`, { source: backend.request$ });
    await backend.fail('x');
    await settle();
    const shown = view.query('[data-stateful-view=error]');
    return {
      ...view,
      isIcon: shown.offsetWidth < 30,
      retry: shown.querySelector('button')?.innerText,
    };
  }

  const panels = [
    '<div class="navbar" style="height: 300px"><div *V></div></div>',
    '<div class="navbar"><p style="height: 200px">Links</p><section><div *V></div></section></div>',
    '<div class="btn" style="height: 300px"><div *V></div></div>',
    '<div class="btn"><div *V></div></div>',
  ];
  const covered = [
    '<div class="btn" style="height: 300px" [O]>Chart</div>',
    '<div class="card" style="height: 300px" [O]>Chart</div>',
    '<a class="card" style="display: block; height: 300px" [O]>Chart</a>',
  ];
  for (const template of [...panels, ...covered]) {
    it(`has words and Retry without Bootstrap, in ${template}`, async () => {
      const view = await fail(template);
      expect([view.isIcon, view.retry]).toEqual([false, 'Retry']);
      expect(getComputedStyle(view.query('.stateful-message')).opacity).toBe('1');
      await view.click();
      expect(backend.requests).toBe(2);
    });
  }

  for (const template of panels) {
    it(`has an icon with Bootstrap, in ${template}`, async () => {
      addBootstrap();
      expect((await fail(template)).isIcon).toBeTrue();
    });
  }

  for (const template of [
    '<div class="navbar" style="height: 56px"><div *V></div></div>',
    '<a class="btn"><div *V></div></a>',
    '<div class="btn" role="button"><div *V></div></div>',
  ]) {
    it(`has an icon without Bootstrap too, in ${template}`, async () => {
      expect((await fail(template)).isIcon).toBeTrue();
    });
  }

  it('is a busy button as a div.btn only with Bootstrap', async () => {
    async function disabled() {
      const view = render('<div class="btn" [statefulOverlay]="true">Save</div>', {});
      await settle();
      return view.query('.btn').getAttribute('aria-disabled');
    }
    expect(await disabled()).toBeNull();
    addBootstrap();
    expect(await disabled()).toBe('true');
  });
});
