import { Locator, Page, test as base, expect } from '@playwright/test';

export { expect };

export type Reply = 'Rows' | 'Empty' | 'HTTP 500' | 'HTTP 403' | 'HTTP 404' | 'Offline';

/** The demo as a visitor uses it. */
export class Demo {
  /** The warnings and errors in the browser's console. A test takes out those that it expects. */
  readonly problems: string[] = [];

  constructor(readonly page: Page) {}

  /** Opens a page and waits until Angular has started on it. */
  async start(path: string) {
    await this.page.goto(path);
    await expect(this.page.locator('app-example:not([ngh])')).toBeVisible();
  }

  /** Also waits until it is stable. Before that, HttpClient answers from the transfer cache. */
  async open(path: string) {
    await this.start(path);
    await expect(this.page.locator('body[data-ready]')).toBeAttached();
  }

  /** Shows the server's HTML, and holds the scripts back until the returned function is called. */
  async openUnhydrated(path: string) {
    const release = await this.holdRequests('**/*.js');
    await this.page.goto(path, { waitUntil: 'commit' });
    await expect(this.page.locator('#ng-state')).toBeAttached();
    return release;
  }

  /** Follows a link, and waits until the router has got there. A second click would overtake it. */
  async follow(name: string) {
    const link = this.page.getByRole('link', { name, exact: true });
    const address = new URL((await link.getAttribute('href'))!, this.page.url());
    await link.click();
    await this.page.waitForURL(({ pathname }) => pathname === address.pathname);
  }

  async next(reply: Reply) {
    await this.page.getByLabel(reply, { exact: true }).check();
  }

  button(name: string) {
    return this.page.getByRole('button', { name, exact: true });
  }

  view(state: 'loading' | 'empty' | 'error') {
    return this.page.locator(`[data-stateful-view=${state}]`);
  }

  get notice() {
    return this.page.locator('[data-stateful-notice]');
  }

  get outage() {
    return this.page.locator('[data-stateful-outage]');
  }

  get sign() {
    return this.page.getByRole('progressbar', { name: 'Refreshing' });
  }

  get rows() {
    return this.page.locator('app-wine-row');
  }

  /** Keeps requests on their way to the real server until the returned function is called. */
  async holdRequests(url: Parameters<Page['route']>[0] = '**/api/**') {
    let release!: () => void;
    const released = new Promise<void>((resolve) => (release = resolve));
    await this.page.route(url, async (route) => {
      await released;
      await route.continue().catch(() => undefined);
    });
    return release;
  }

  /** The paths of the API's GET requests from now on. */
  logRequests() {
    const paths: string[] = [];
    this.page.on('request', (request) => {
      const { pathname } = new URL(request.url());
      if (request.method() === 'GET' && pathname.startsWith('/api/')) paths.push(pathname);
    });
    return paths;
  }

  /** The methods of the API's other requests from now on. */
  logWrites() {
    const methods: string[] = [];
    this.page.on(
      'request',
      (request) => request.method() !== 'GET' && methods.push(request.method()),
    );
    return methods;
  }

  /** A double click whose second click comes after the page has answered the first. */
  async slowDoubleClick(target: Locator, between: () => Promise<unknown>) {
    await target.click();
    await between();
    await this.page.mouse.down({ clickCount: 2 });
    await this.page.mouse.up({ clickCount: 2 });
  }

  async transitionsEnd() {
    await this.page.waitForFunction(() =>
      document
        .getAnimations()
        .every(({ effect }) => effect?.getComputedTiming().endTime === Infinity),
    );
  }
}

/** Every test also fails on a warning or an error in the browser's console. */
export const test = base.extend<{ demo: Demo }>({
  demo: async ({ page }, use) => {
    const demo = new Demo(page);
    const { problems } = demo;
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => {
      const failedRequest = message.text().startsWith('Failed to load resource');
      if (['warning', 'error'].includes(message.type()) && !failedRequest)
        problems.push(message.text());
    });
    await use(demo);
    expect(problems).toEqual([]);
  },
});
