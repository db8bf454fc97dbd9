import { expect, test } from './demo';

/** Each test is a guest of its own, with tastings of its own. */
const address = (path: string) =>
  `/tastings${path}?latency=0&guest=${test.info().testId}${Date.now()}`;

test('the first page shows its own templates, and highlights its code', async ({ demo, page }) => {
  await demo.open('/?latency=0&reply=error');
  await demo.next('Empty');
  await demo.button('Push again').click();
  await expect(page.locator('.placeholder')).toHaveText('Not a bottle left.');
  await expect(page.locator('pre').last()).toContainText('Observable<Result<Wine[]>>');
  await expect(page.locator('.hljs-keyword').first()).toBeVisible();
});

test('deletes after a confirmation, tells of a failure, and offers Add when none is left', async ({
  demo,
  page,
}) => {
  const remove = async (title: string) => {
    await demo.button(`Delete ${title}`).click();
    await demo.button('Delete').click();
  };
  await demo.open(address(''));
  await demo.next('HTTP 500');
  await remove('Reds by the fire');
  await expect(
    page.locator('li').filter({ hasText: 'Reds by the fire' }).getByRole('alert'),
  ).toHaveText('Could not delete the tasting.');
  await demo.next('Rows');
  await remove('Reds by the fire');
  await remove('A summer evening');
  await expect(page.getByRole('link', { name: 'Plan the first one' })).toBeVisible();
});

test('adds one after its options and its save have each failed', async ({ demo, page }) => {
  await demo.open(address(''));
  await demo.next('HTTP 500');
  await page.getByRole('link', { name: 'Add' }).click();
  await page.getByLabel('Title').fill('Rosé day');
  await expect(demo.view('error')).toBeVisible();
  await demo.next('Rows');
  await demo.button('Retry').click();
  await page.getByLabel('Grape').selectOption('Grenache');
  await demo.next('HTTP 403');
  await demo.button('Save').click();
  await expect(demo.notice).toHaveText('Could not save the tasting.');
  await demo.next('Rows');
  await demo.button('Save').click();
  await expect(page.getByRole('link', { name: 'Rosé day' })).toHaveCount(1);
});

test('says that a tasting is missing', async ({ demo }) => {
  await demo.open(address('/99'));
  await expect(demo.view('error')).toHaveText('This could not be found.');
});

test('sends one request for two clicks before hydration', async ({ demo, page }) => {
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/*.js', (route) => released.then(() => route.continue()));
  const posts: string[] = [];
  page.on('request', (request) => request.method() === 'POST' && posts.push(request.url()));
  await page.goto('/overlays?latency=300', { waitUntil: 'commit' });
  await demo.button('Order again').dblclick();
  const answered = page.waitForResponse((response) => response.request().method() === 'POST');
  release();
  await answered;
  expect(posts).toHaveLength(1);
});
