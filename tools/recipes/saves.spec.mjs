// The manual's recipes for writes, against a server that is slow, refuses with a reason, or answers
// after the visitor has left.
import { expect } from '@playwright/test';
import express from 'express';
import { Api } from '../lib/api.mjs';
import { testServedBy } from '../lib/served.mjs';
import { serveRecipes } from './application.mjs';

const REASON = 'The cellar is <b>locked</b>.';
const UNCONFIRMED = 'No answer came, so this may or may not have gone through.';

let wines;
/** The body of each refusal. */
let problem;
/** Each request that has been answered with a 200, and each upload that was broken off. */
let log;
const api = new Api({
  list: () => wines,
  add: ({ body }) => (log.push(body.name), { id: 7, ...body }),
  save: ({ body }) => (log.push(`${body.id} ${body.name}`), (wines = [body])),
  remove: () => (wines = []),
});
const test = testServedBy(() =>
  serveRecipes('saves', (app) => {
    const to = (name) => (request, response) => {
      const json = response.json.bind(response);
      response.json = (body) => json(response.statusCode === 200 ? body : problem);
      if (name === 'upload')
        response.on('close', () => response.writableEnded || log.push('broken off'));
      api.handle(name, request, response);
    };
    app.use(express.json()).post('/api/labels', to('upload')).post('/api/login', to('login'));
    app.route('/api/wines').get(to('list')).post(to('add'));
    app.route('/api/wines/:id').get(to('get')).put(to('save')).delete(to('remove'));
  }),
);

let page;
const open = (path) => page.goto(`/#/${path}`);
const button = (name) => page.getByRole('button', { name, exact: true });
const field = () => page.getByLabel('Name');
const notice = () => page.locator('[data-stateful-notice] [role=alert]');
const output = () => page.locator('output');
const sent = (name, count) => expect.poll(() => api.counts[name]).toBe(count);

/** Lets the held replies go, and waits until the page has had the first. */
async function release(name) {
  const reply = page.waitForEvent('requestfinished');
  api.release(name);
  await reply;
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
}

async function leave() {
  await open('elsewhere');
  await expect(page.locator('main button')).toHaveCount(0);
}

test.beforeEach(({ page: opened }) => {
  page = opened;
  api.reset();
  wines = [{ id: 1, name: 'Low Tide', grape: 'Syrah' }];
  problem = { detail: REASON };
  log = [];
});

const add = () =>
  field()
    .fill('Rosé')
    .then(() => field().press('Enter'));
const upload = async () => {
  const file = { name: 'label.png', mimeType: 'image/png', buffer: Buffer.from('label') };
  await page.getByLabel('Label').setInputFiles(file);
  await button('Upload').click();
};
const confirm = (yes) => () =>
  button('Delete')
    .click()
    .then(() => button(yes).click());
const signIn = () => page.getByLabel('Password').press('Enter');

/** The address of each recipe, its request, and how a visitor begins that. */
const RECIPES = [
  ['new', 'add', add],
  ['reactive', 'add', add],
  ['signals', 'add', add],
  ['rename', 'save', () => button('Rename').click()],
  ['list', 'remove', confirm('Yes')],
  ['kit', 'remove', confirm('OK')],
  ['autosave', 'save', () => field().fill('Rosé')],
  ['upload', 'upload', upload],
  ['login', 'login', signIn],
];

for (const [path, request, begin] of RECIPES) {
  test(`${path}: a slow write is sent once, and its refusal shows the reason as text`, async () => {
    api.hold(request);
    api.answer({ [request]: 409 });
    await open(path);
    await begin();
    await sent(request, 1);
    await page.keyboard.press('Enter');
    await release(request);
    await expect(notice()).toContainText(REASON);
    await expect(notice()).toBeInViewport();
    expect(api.counts[request]).toBe(1);
  });

  for (const status of [200, 409]) {
    test(`${path}: a ${status} after the visitor has left is ${status === 200 ? 'silent' : 'told'}, and they stay`, async () => {
      api.hold(request);
      api.answer({ [request]: status });
      await open(path);
      await begin();
      await sent(request, 1);
      await leave();
      await release(request);
      if (status === 200) await expect(notice()).toHaveCount(0);
      else await expect(notice()).toContainText(REASON);
      await expect(page).toHaveURL(/elsewhere$/);
    });
  }
}

test('the first save stays busy while the next route loads', async () => {
  api.hold('get');
  await open('new');
  await field().fill('Rosé');
  await button('Add').dblclick();
  await sent('get', 1);
  await page.keyboard.press('Enter');
  await release('get');
  await expect(page).toHaveURL(/wines\/7$/);
  expect(log).toEqual(['Rosé']);
});

test('the first save says what is known: a reason, no reply, no connection, or an ignored 401', async () => {
  await open('new');
  api.answer({ add: 409 });
  await add();
  await expect(notice()).toHaveText(`Could not add the wine.\n${REASON}`);
  problem = {};
  api.answer({ add: 504 });
  await add();
  await expect(notice()).toHaveText(UNCONFIRMED);
  await page.context().setOffline(true);
  await add();
  await expect(notice()).toHaveText(/^Could not add the wine.\s+No connection/);
  await page.context().setOffline(false);
  api.hold('add');
  api.answer({ add: 401 });
  await add();
  await sent('add', 3);
  await release('add');
  await expect(notice()).toHaveCount(0);
});

for (const path of ['reactive', 'signals']) {
  test(`${path}: a field shows the server's error until it is edited, and an unknown field does no harm`, async () => {
    problem.errors = ['#/vintage', '#/name'].map((pointer) => ({
      pointer,
      detail: `Bad ${pointer}`,
    }));
    api.answer({ add: 422 });
    await open(path);
    await add();
    await expect(output()).toHaveText('Bad #/name');
    await expect(notice()).toHaveText(REASON);
    api.answer({ add: 200 });
    await field().fill('Claret');
    await expect(output()).toBeEmpty();
    await field().press('Enter');
    await expect.poll(() => log).toEqual(['Claret']);
    await expect(notice()).toHaveCount(0);
  });
}

test('the list shows a save that ended after the visitor went back', async () => {
  api.hold('save');
  await open('list');
  await open('rename');
  await button('Rename').click();
  await sent('save', 1);
  await page.goBack();
  await expect(page.locator('li')).toContainText('Low Tide');
  api.release('save');
  await expect(page.locator('li')).toContainText('High Tide');
});

test('the list loads again after a lost reply, and not after a refusal', async () => {
  api.answer({ remove: 500 });
  await open('list');
  await confirm('Yes')();
  await expect(notice()).toHaveText(REASON);
  await page.route('**/api/wines/1', (route) => ((wines = []), route.abort()));
  await button('Yes').click();
  await expect(notice()).toHaveText(UNCONFIRMED);
  await expect(page.locator('li')).toHaveCount(0);
  expect(api.counts.list).toBe(2);
  await page.unrouteAll();
  api.answer({ remove: 504 });
  await button('Yes').click();
  await expect.poll(() => api.counts.list).toBe(3);
});

for (const [path, yes] of [
  ['list', 'Yes'],
  ['kit', 'OK'],
]) {
  test(`${path}: the dialog stays through a failure, whose notice can be closed, and goes on success`, async () => {
    api.answer({ remove: 409 });
    await open(path);
    await confirm(yes)();
    await expect(notice()).toHaveText(REASON);
    await page.locator('[data-stateful-notice]').getByRole('button').click();
    await expect(notice()).toHaveCount(0);
    api.answer({ remove: 200 });
    await button(yes).click();
    await expect(page.getByRole('dialog')).toHaveCount(0);
    await expect(page.locator('li')).toHaveCount(0);
    expect(api.counts.remove).toBe(2);
  });
}

for (const status of [200, 409]) {
  test(`a dialog that is closed before its ${status} still has its outcome shown`, async () => {
    api.hold('remove');
    api.answer({ remove: status });
    await open('list');
    await confirm('Yes')();
    await button('No').click();
    await expect(page.getByRole('dialog')).toHaveCount(0);
    api.release('remove');
    if (status === 200) await expect(page.getByText('Nothing here yet.').first()).toBeVisible();
    else await expect(notice()).toHaveText(REASON);
  });
}

test('the autosave takes typing while it saves, and sends the last edit of each record', async () => {
  api.hold('save');
  await open('autosave');
  await field().fill('A');
  await field().pressSequentially('BC');
  await expect(output()).toHaveText('Saving…');
  await button('Next').click();
  await expect(field()).toHaveValue('Three Crows');
  await expect(output()).toHaveText('Saved');
  await field().fill('X');
  await sent('save', 2);
  await leave();
  api.release('save');
  await expect.poll(() => log).toEqual(['1 A', '2 X', '1 ABC']);
});

test('the autosave asks before the tab closes, until its Retry has saved', async () => {
  const questions = [];
  page.on('dialog', (dialog) => (questions.push(dialog.type()), dialog.dismiss()));
  const tryToClose = () => page.close({ runBeforeUnload: true });
  api.hold('save');
  api.answer({ save: 503 });
  await open('autosave');
  await field().click();
  await field().fill('Rosé');
  await tryToClose();
  await expect.poll(() => questions).toEqual(['beforeunload']);
  api.release('save');
  await expect(output()).toHaveText('Not saved');
  await tryToClose();
  await expect.poll(() => questions.length).toBe(2);
  api.answer({ save: 200 });
  await button('Retry').click();
  await expect(output()).toHaveText('Saved');
  await expect(field()).toBeFocused();
  await expect(notice()).toHaveCount(0);
  await tryToClose();
  await expect.poll(() => page.isClosed()).toBe(true);
  expect(log).toEqual(['1 Rosé']);
});

test('Cancel stops the upload, which is neither a success nor a failure', async () => {
  api.hold('upload');
  await open('upload');
  await upload();
  await sent('upload', 1);
  await expect(button('Upload')).toHaveAttribute('aria-disabled', 'true');
  await button('Cancel').click();
  await expect.poll(() => log).toEqual(['broken off']);
  await expect(button('Upload')).toBeEnabled();
  await expect(page.locator('form')).not.toContainText('Uploaded');
  await expect(notice()).toHaveCount(0);
  api.release('upload');
  await button('Upload').click();
  await expect(page.locator('form')).toContainText('Uploaded label.png.');
});

test("a login's 401 is the form's own error", async () => {
  api.answer({ login: 401 });
  await open('login');
  await signIn();
  await expect(page.locator('form [role=alert]')).toHaveText('Wrong password.');
  await expect(notice()).toHaveCount(0);
  api.answer({ login: 200 });
  await signIn();
  await expect(page).toHaveURL(/#\/$/);
});
