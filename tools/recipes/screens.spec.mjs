// Builds the manual's whole screens for production, with the providers in a lazy route, and uses
// them against a server that is slow, empty, failing and recovering. It leaves screenshots in
// test-results/recipes/.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import express from 'express';
import { Api } from '../lib/api.mjs';
import { root } from '../lib/run.mjs';
import { testServedBy } from '../lib/served.mjs';
import { serveRecipes } from './application.mjs';

const TROUBLE = 'The server is having trouble. Try again in a moment.';

let wines;
const others = (id) => wines.filter((wine) => wine.id !== Number(id));
const api = new Api({
  list: ({ query }) => wines.filter(({ name }) => name.includes(query.term)),
  get: ({ params }) => wines.find(({ id }) => id === Number(params.id)),
  save: ({ params, body }) => (wines = [...others(params.id), body]),
  remove: ({ params }) => (wines = others(params.id)),
  grapes: ['Merlot', 'Syrah'],
});
const test = testServedBy(() =>
  serveRecipes('screens', (app) => {
    const to = (name) => (request, response) => api.handle(name, request, response);
    app.use(express.json()).get('/api/grapes', to('grapes'));
    app.route('/api/wines').get(to('list')).post(to('add'));
    app.route('/api/wines/:id').get(to('get')).put(to('save')).delete(to('remove'));
  }),
);
test.use({ viewport: { width: 600, height: 360 } });

let page;
const open = (path) => page.goto(`/#/${path}`);
const button = (name) => page.getByRole('button', { name, exact: true });
async function sees(text, picture) {
  await expect(page.locator('body').getByText(text, { exact: true }).first()).toBeVisible();
  if (!picture) return;
  await page.waitForTimeout(500);
  await page.screenshot({ path: join(root, `test-results/recipes/${picture}.png`) });
}
async function retry(name) {
  api.answer({ [name]: 200 });
  await button('Retry').click();
}

test.beforeEach(({ page: opened }) => {
  page = opened;
  wines = [{ id: 1, name: 'Low Tide', grape: 'Syrah' }];
  api.reset();
});

test('the lazy providers leave a view in the shell with its own words, outside the outage', async () => {
  api.answer({ list: 503 });
  await open('cellar');
  await expect(page.locator('main [data-stateful-view=error]')).toHaveText(`${TROUBLE}Retry`);
  await expect(page.locator('ngx-stateful-text')).toHaveText('The shell is down.');
  await expect(page.locator('[data-stateful-outage]')).toHaveCount(0);
});

test('the port of a class that subscribes is right in every state', async () => {
  api.hold('list');
  api.answer({ list: 503 });
  await open('ported');
  await sees('Loading…', 'ported-slow');
  api.release('list');
  await sees(TROUBLE, 'ported-failed');
  await retry('list');
  await sees('1 wines', 'ported-recovered');
  await page.getByLabel('Search').fill('Merlot');
  await sees('No wines.', 'ported-empty');
});

test('the list deletes after a confirmation, names a row that has failed, and then offers Add', async () => {
  const remove = () =>
    button('Delete')
      .click()
      .then(() => button('Yes').click());
  api.answer({ remove: 500 });
  await open('cellar');
  await remove();
  await expect(page.getByRole('alert')).toContainText('Low Tide: Could not delete the wine.');
  await sees('Low Tide', 'list-not-deleted');
  api.answer({ remove: 200 });
  await remove();
  await sees('Add the first', 'list-empty');
  assert.equal(api.counts.list, 1);
});

test('the editor shows the wait and a 404, as a resolver would not', async () => {
  api.hold('get');
  await open('cellar/9');
  await sees('Loading…');
  api.release('get');
  await sees('This could not be found.', 'editor-missing');
});

test('the editor keeps the Retry of its options beside a mat-error, and what was typed after a failed save', async () => {
  api.answer({ grapes: 503, save: 500 });
  await open('cellar/new');
  await page.getByLabel('Name').fill('Three Crows');
  await button('Save').click();
  await sees('Choose a grape.', 'editor-no-options');
  await retry('grapes');
  await expect(page.locator('main [data-stateful-view]')).toHaveCount(0);
  await page.getByRole('combobox').press('ArrowDown');
  await button('Save').click();
  await sees('Could not save the wine.', 'editor-not-saved');
  api.answer({ save: 200 });
  await button('Save').click();
  await sees('Three Crows');
  assert.deepEqual([api.counts.save, wines.at(-1).grape], [2, 'Merlot']);
});

test('the list deletes nothing on No, and only once while the reply is slow', async () => {
  api.hold('remove');
  await open('cellar');
  await button('Delete').click();
  await button('No').click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await button('Delete').click();
  await button('Yes').dblclick();
  await expect(button('Delete')).toHaveAttribute('aria-disabled', 'true');
  await button('Delete').click({ force: true });
  await expect(page.getByRole('dialog')).toHaveCount(0);
  api.release('remove');
  await sees('Add the first');
  assert.equal(api.counts.remove, 1);
});

test("the list tells of a failed delete in the page's notice after the visitor has left", async () => {
  api.hold('remove');
  api.answer({ remove: 500 });
  await open('cellar');
  await button('Delete').click();
  await button('Yes').click();
  await expect.poll(() => api.counts.remove).toBe(1);
  await open('cellar/new');
  await expect(button('Save')).toBeVisible();
  api.release('remove');
  await sees('Low Tide: Could not delete the wine.');
});

test('the editor wraps the words of its failed options in a window of 360 px', async () => {
  await page.setViewportSize({ width: 360, height: 480 });
  api.answer({ grapes: 503 });
  await open('cellar/new');
  await sees(TROUBLE, 'editor-narrow');
  const words = page.locator('form').getByText(TROUBLE);
  await expect(words).toBeInViewport({ ratio: 1 });
  assert.ok((await words.boundingBox()).width > 200);
  await expect(button('Retry')).toBeInViewport({ ratio: 1 });
});

test("the editor's save neither blocks nor closes the next record", async () => {
  wines.push({ id: 2, name: 'Three Crows', grape: 'Merlot' });
  api.hold('save');
  await open('cellar/1');
  await page.getByLabel('Name').press('Enter');
  await expect.poll(() => api.counts.save).toBe(1);
  await open('cellar/2');
  await expect(page.getByLabel('Name')).toHaveValue('Three Crows');
  await expect(page.locator('form')).toHaveAttribute('data-stateful-overlay', '');
  const reply = page.waitForEvent('requestfinished', (request) => request.method() === 'PUT');
  api.release('save');
  await reply;
  await page.getByLabel('Name').fill('Four Crows');
  await button('Save').click();
  await sees('Four Crows');
});

test("the editor tells of a failed save in the page's notice after the visitor has left", async () => {
  api.hold('save');
  api.answer({ save: 500 });
  await open('cellar/1');
  await page.getByLabel('Name').press('Enter');
  await expect.poll(() => api.counts.save).toBe(1);
  await open('cellar');
  await expect(button('Delete')).toBeVisible();
  api.release('save');
  await sees('Could not save the wine.', 'page-notice');
});
