import { randomUUID } from 'node:crypto';
import { expect, test } from './demo';

test.beforeEach(({ demo }) => demo.open(`/wine/1?latency=0&guest=${randomUUID()}`));

test('moves between ids, over a missing one, with one request each', async ({ demo, page }) => {
  const requests = demo.logRequests();
  await expect(demo.rows).toContainText('Heron Hollow');

  const release = await demo.holdRequests();
  await demo.follow('Missing');
  await expect(page.locator('[data-stateful-skeleton=shown]')).toBeVisible();
  await expect(page.locator('app-wine-notes')).not.toContainText('Heron Hollow');
  release();
  await expect(demo.view('error')).toHaveText('This could not be found.');

  await demo.follow('Second');
  await expect(demo.rows).toContainText('Salt & Slate');
  expect(requests).toEqual(['/api/wines/99', '/api/wines/2']);
});

test('asks for the id that failed again, once, on Retry', async ({ demo }) => {
  const requests = demo.logRequests();
  await demo.next('HTTP 500');
  await demo.follow('Second');
  await expect(demo.view('error')).toContainText('The server is having trouble.');
  await demo.next('Rows');
  await demo.button('Retry').click();
  await expect(demo.rows).toContainText('Salt & Slate');
  expect(requests).toEqual(['/api/wines/2', '/api/wines/2']);
});

test('deletes the last note', async ({ demo, page }) => {
  await demo.button('Delete').click();
  await expect(page.locator('article li')).toHaveText(['No notes yet.']);
});

test('keeps a note that is added during a slow refresh', async ({ demo, page }) => {
  // Each reply is made at once and delivered late, so the first knows nothing of the note.
  const replies: (() => Promise<void>)[] = [];
  await page.route('**/api/wines/1?*', async (route) => {
    const response = await route.fetch();
    replies.push(() => route.fulfill({ response }).catch(() => undefined));
  });
  const notes = page.locator('article li span');
  const both = ['Open it an hour ahead.', '<b>Plum</b>'];

  await demo.button('Refresh').click();
  await expect(demo.sign).toBeVisible();
  await expect.poll(() => replies.length).toBe(1);
  await page.getByLabel('New note').fill('<b>Plum</b>');
  await demo.button('Add').click();
  await expect(notes).toHaveText(both);

  await expect.poll(() => replies.length).toBe(2);
  await replies[0]();
  await expect(demo.sign).toBeVisible();
  await replies[1]();
  await expect(demo.sign).toHaveCount(0);
  await expect(notes).toHaveText(both);
});

test('adds one note for a double click, and deletes one', async ({ demo, page }) => {
  const notes = page.locator('article li span');
  const writes = demo.logWrites();
  await page.getByLabel('New note').fill('Plum');
  const release = await demo.holdRequests();
  await demo.button('Add').dblclick();
  release();
  await expect(notes).toHaveText(['Open it an hour ahead.', 'Plum']);
  await expect(page.getByLabel('New note')).toHaveValue('');

  // The next note's Delete moves under the pointer.
  await demo.slowDoubleClick(demo.button('Delete').first(), () => expect(notes).toHaveCount(1));
  await demo.button('Refresh').click();
  await expect(page.locator('[aria-busy]')).toHaveCount(0);
  await expect(notes).toHaveText(['Plum']);
  expect(writes).toEqual(['POST', 'DELETE']);
});

test('tells of an Add and a Delete that fail offline, and keeps the text', async ({
  demo,
  page,
  context,
}) => {
  await context.setOffline(true);
  await page.getByLabel('New note').fill('Plum');
  await page.keyboard.press('Enter');
  await expect(demo.notice).toHaveText(/Could not add the note\.\s*No connection/);
  await expect(page.getByLabel('New note')).toHaveValue('Plum');
  await demo.button('Delete').press('Enter');
  await expect(demo.notice.filter({ hasText: 'Could not delete the note.' })).toContainText(
    'No connection',
  );
});

test('refuses a note of spaces, with the reason', async ({ demo, page }) => {
  await page.getByLabel('New note').fill('  ');
  await demo.button('Add').click();
  await expect(demo.notice).toContainText('besides spaces');
});

test("keeps a late note off the next wine's page", async ({ demo, page }) => {
  const release = await demo.holdRequests('**/notes?*');
  await page.getByLabel('New note').fill('Plum');
  await demo.button('Add').click();
  await demo.follow('Second');
  await expect(demo.rows).toContainText('Salt & Slate');
  await page.getByLabel('New note').pressSequentially('Lime');
  const answered = page.waitForEvent('requestfinished', (request) => request.method() === 'POST');
  release();
  await answered;
  await page.keyboard.press('Enter');
  await expect(page.locator('article li span')).toHaveText(['Open it an hour ahead.', 'Lime']);
});

test('adds a note that was sent before hydration', async ({ demo, page }) => {
  const hydrate = await demo.openUnhydrated(page.url());
  await page.getByLabel('New note').fill('Plum');
  await page.keyboard.press('Enter');
  hydrate();
  await expect(page.locator('article li span')).toHaveText(['Open it an hour ahead.', 'Plum']);
});
