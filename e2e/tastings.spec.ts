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
  await expect(demo.notice).toContainText(/Reds by the fire.*Could not delete the tasting/s);
  await expect(demo.button('Delete Reds by the fire')).toHaveAttribute('data-stateful-failed');
  await demo.button('Dismiss').click();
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
  await expect(demo.notice).toHaveText(/^Could not save the tasting\.\s+\S/);
  await demo.next('Rows');
  await demo.button('Save').click();
  await expect(page.getByRole('link', { name: 'Rosé day' })).toHaveCount(1);
});

test('says that a tasting is missing, also in the status', async ({ demo, request }) => {
  expect((await request.get(address('/99'))).status()).toBe(404);
  await demo.open(address('/99'));
  await expect(demo.view('error')).toHaveText('This could not be found.');
});

test('takes no second click of a double click for an answer to the dialog', async ({
  demo,
  page,
}) => {
  await demo.open(address(''));
  const writes = demo.logWrites();
  // Which button comes under the pointer depends on the window, so each is tried.
  await demo.button('Delete Reds by the fire').click();
  for (const name of ['Delete', 'Keep']) {
    await demo.button(name).hover();
    await page.mouse.down({ clickCount: 2 });
    await page.mouse.up({ clickCount: 2 });
    await expect(page.getByRole('dialog')).toBeVisible();
  }
  expect(writes).toEqual([]);
});

test('stays in the editor after a double click on Add, which Back replaces', async ({
  demo,
  page,
}) => {
  await demo.open(address(''));
  await demo.slowDoubleClick(page.getByRole('link', { name: 'Add' }), () =>
    expect(page.getByLabel('Title')).toBeVisible(),
  );
  await page.getByLabel('Grape').selectOption('Syrah');
  await expect(page).toHaveURL(/new\?/);
});

test('shows a save that ends after Back', async ({ demo, page }) => {
  await demo.open(address('/1'));
  const release = await demo.holdRequests('**/api/tastings/1?*');
  await page.getByLabel('Title').fill('Late reds');
  await demo.button('Save').click();
  await demo.follow('Back');
  await expect(page.getByRole('link', { name: 'Reds by the fire' })).toBeVisible();
  release();
  await expect(page.getByRole('link', { name: 'Late reds' })).toBeVisible();
});

test('opens a tasting with the title that is still being saved', async ({ demo, page }) => {
  await demo.open(address('/1'));
  let release!: () => void;
  await page.route('**/api/tastings/1?*', async (route) => {
    if (route.request().method() === 'POST') await new Promise<void>((go) => (release = go));
    await route.continue();
  });
  await page.getByLabel('Title').fill('Late reds');
  await demo.button('Save').click();
  await demo.follow('Back');
  await demo.follow('Reds by the fire');
  await expect(demo.view('loading')).toBeVisible();
  release();
  await expect(page.getByLabel('Title')).toHaveValue('Late reds');
});

test('keeps the guest through a navigation and a reload', async ({ demo, page }) => {
  await demo.open(address('/1'));
  await page.getByLabel('Title').fill('My reds');
  await demo.button('Save').click();
  await expect(page.getByRole('link', { name: 'My reds' })).toBeVisible();
  await page.reload();
  await expect(page.getByRole('link', { name: 'My reds' })).toBeVisible();
});

test('shows a delete that ends after the visitor has left and come back', async ({
  demo,
  page,
}) => {
  await demo.open(address(''));
  const release = await demo.holdRequests('**/api/tastings/1?*');
  await demo.button('Delete Reds by the fire').click();
  await demo.button('Delete').click();
  await demo.follow('Add');
  await demo.follow('Back');
  await expect(page.locator('.rows a')).toHaveCount(2);
  release();
  await expect(page.locator('.rows a')).toHaveText(['A summer evening']);
});

test('has the right grape before hydration, and saves an edit from then', async ({
  demo,
  page,
}) => {
  const hydrate = await demo.openUnhydrated(address('/1'));
  await expect(page.getByLabel('Grape')).toHaveValue('Syrah');
  await page.getByLabel('Title').fill('Early reds');
  await page.getByLabel('Grape').selectOption('Merlot');
  await demo.button('Save').click();
  hydrate();
  await page.getByRole('link', { name: 'Early reds' }).click();
  await expect(page.getByLabel('Grape')).toHaveValue('Merlot');
});

test('refuses a title of spaces, with the reason', async ({ demo, page }) => {
  await demo.open(address('/1'));
  await page.getByLabel('Title').fill('   ');
  await page.keyboard.press('Enter');
  await expect(demo.notice).toHaveText(/Could not save the tasting\..*besides spaces/s);
});

test('does not bring a deleted tasting back', async ({ demo, page, request }) => {
  const editor = address('/1');
  await demo.open(editor);
  await request.delete(`/api${editor}`);
  await demo.button('Save').click();
  await expect(demo.notice).toContainText('It has been deleted.');
  await demo.follow('Back');
  await expect(page.locator('.rows a')).toHaveText(['A summer evening']);
});
