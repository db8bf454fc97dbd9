// The manual's recipes for writes, against a server that is slow, refuses with a reason, or answers
// after the visitor has left.
import { expect } from '@playwright/test';
import express from 'express';
import { Api } from '../lib/api.mjs';
import { testServedBy } from '../lib/served.mjs';
import { serveRecipes } from './application.mjs';

const REASON = 'The cellar is locked.';
const UNCONFIRMED = 'No answer came, so this may or may not have gone through.';

let wines;
/** The body of each refusal. */
let problem;
/** Each request that has been answered with a 200. */
let log;
const api = new Api({
  list: () => wines,
  add: ({ body }) => (log.push(body.name), { id: 7, ...body }),
  save: ({ body }) => (log.push(`${body.id} ${body.name}`), (wines = [body])),
  remove: () => (wines = []),
  cart: ({ body }) => (log.push(body.by), log.reduce((sum, by) => sum + by, 1)),
  shared: ({ body }) => log.push(body.on),
});
const test = testServedBy(() =>
  serveRecipes('saves', (app) => {
    const to = (name) => (request, response) => {
      const json = response.json.bind(response);
      response.json = (body) => json(response.statusCode === 200 ? body : problem);
      api.handle(name, request, response);
    };
    app.use(express.json()).post('/api/cart', to('cart')).post('/api/shared', to('shared'));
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

/** The address of each recipe, its request, and how a visitor begins that. */
const RECIPES = [
  ['new', 'add', add],
  ['reactive', 'add', add],
  ['signals', 'add', add],
  ['rename', 'save', () => button('Rename').click()],
  [
    'rows',
    'remove',
    () =>
      button('Delete')
        .click()
        .then(() => button('Yes').click()),
  ],
  ['autosave', 'save', () => field().fill('Rosé')],
  ['switch', 'shared', () => page.getByRole('switch').click()],
];

for (const [path, request, begin] of RECIPES) {
  test(`${path}: a slow write is sent once, and its refusal shows the reason`, async () => {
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
    await expect(notice()).toContainText('Bad #/vintage');
    api.answer({ add: 200 });
    await field().fill('Claret');
    await expect(output()).toBeEmpty();
    await field().press('Enter');
    await expect.poll(() => log).toEqual(['Claret']);
    await expect(notice()).toHaveCount(0);
  });
}

test('the list and a toast show a save that ended after the visitor went back', async () => {
  api.hold('save');
  await open('list');
  await open('rename');
  await button('Rename').click();
  await sent('save', 1);
  await page.goBack();
  await expect(page.locator('main')).toHaveText('Low Tide');
  api.release('save');
  await expect(page.locator('body')).toContainText(/High Tide.*Saved\./s);
});

test('the cart sends each quick click, in order', async () => {
  api.hold('cart');
  await open('cart');
  await button('+').click({ clickCount: 3 });
  await button('−').click();
  api.release('cart');
  await expect.poll(() => log).toEqual([1, 1, 1, -1]);
  await expect(output()).toHaveText('3');
});

test('the switch goes back when it is refused, and stays when it is not', async () => {
  await open('switch');
  for (const status of [409, 200]) {
    api.answer({ shared: status });
    await page.getByRole('switch').click();
    await expect.poll(() => log).toEqual(status === 200 ? [true] : []);
    await expect(notice()).toHaveCount(status === 200 ? 0 : 1);
    await expect(page.getByRole('switch')).toBeChecked({ checked: status === 200 });
  }
});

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
