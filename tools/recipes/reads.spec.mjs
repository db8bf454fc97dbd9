// The manual's recipes for reads, against a server that is slow, empty, failing and recovering.
import { expect } from '@playwright/test';
import { Api } from '../lib/api.mjs';
import { testServedBy } from '../lib/served.mjs';
import { serveRecipes } from './application.mjs';

const TROUBLE = 'The server is having trouble. Try again in a moment.';
const EMPTY = 'Nothing here yet.';
const TOAST = 'The request failed.';

let wines;
const api = new Api({
  list: ({ query: { term = '' } }) =>
    wines.filter(({ name, grape }) => `${name} ${grape}`.includes(term)),
  get: ({ params }) => wines.find(({ id }) => id === Number(params.id)),
  remove: ({ params }) => (wines = wines.filter(({ id }) => id !== Number(params.id))),
  items: ({ query }) => {
    const hits = wines.filter(({ name }) => name.includes(query.term));
    return { items: hits.slice(query.page * 10, query.page * 10 + 10), total: hits.length };
  },
  page: ({ query }) => ({
    wines: wines.slice(query.page * 2, query.page * 2 + 2),
    page: Number(query.page),
    total: wines.length,
  }),
});
const test = testServedBy(() =>
  serveRecipes('reads', (app) => {
    const paths = {
      list: 'wines',
      get: 'wines/:id',
      page: 'pages',
      items: 'items',
      grapes: 'grapes',
    };
    for (const [name, path] of Object.entries(paths))
      app.get(`/api/${path}`, (request, response) => api.handle(name, request, response));
    app.delete('/api/wines/:id', (request, response) => api.handle('remove', request, response));
  }),
);

let page;
const open = (path) => page.goto(`/#/${path}`);
const openIntercepted = (path) => page.goto(`/?intercepted#/${path}`);
const root = () => page.locator('app-root');
const text = (words) => root().getByText(words, { exact: true });
const sees = (words) => expect(text(words)).toBeVisible();
const button = (name) => page.getByRole('button', { name, exact: true });
async function retry(name) {
  api.answer({ [name]: 200 });
  await button('Retry').click();
}

/** Lets the request that `ask` causes be slow, and then fail. */
async function slowThenFailing(name, ask, meanwhile = () => undefined) {
  api.hold(name);
  api.answer({ [name]: 503 });
  await ask();
  await sees('Loading…');
  await meanwhile();
  api.release(name);
  await sees(TROUBLE);
  await meanwhile();
}

/** The router hands a failed navigation to `ErrorHandler`, and the view must not do so again. */
const takeRoutersReport = (problems) => expect(problems.splice(0)).toHaveLength(1);

test.beforeEach(({ page: opened }) => {
  page = opened;
  wines = [
    { id: 1, name: 'Low Tide', grape: 'Syrah' },
    { id: 2, name: 'Three Crows', grape: 'Merlot' },
    { id: 3, name: 'Heron Hollow', grape: 'Syrah' },
  ];
  api.reset();
});

test("the README's list pages, is empty without hits, and keeps its search field", async () => {
  wines = Array.from({ length: 11 }, (_, id) => ({ id, name: `Wine ${id}` }));
  await open('browser');
  await slowThenFailing('items', () => button('Next').click());
  await retry('items');
  await expect(page.getByRole('listitem')).toHaveText(['Wine 10 Delete']);
  await page.getByLabel('Search').pressSequentially('Port');
  await sees('No wines match.');
  await expect(page.getByLabel('Search')).toBeFocused();
});

test("the README's list loses a deleted row at once, and fills its page up", async () => {
  wines = Array.from({ length: 11 }, (_, id) => ({ id, name: `Wine ${id}` }));
  await open('browser');
  await expect(page.getByRole('listitem')).toHaveCount(10);
  api.hold('items');
  await button('Delete').first().click();
  await expect(page.getByRole('listitem')).toHaveCount(9);
  api.release('items');
  await expect(page.getByRole('listitem').last()).toHaveText('Wine 10 Delete');
});

test("the README's list turns to the top of a page, and never beyond the last", async () => {
  wines = Array.from({ length: 11 }, (_, id) => ({ id, name: `Wine ${id}` }));
  await page.setViewportSize({ width: 360, height: 150 });
  await open('browser');
  await expect(page.getByRole('listitem')).toHaveCount(10);
  api.hold('items');
  await button('Next').click();
  await expect(button('Next')).toBeDisabled();
  await expect(page.getByLabel('Search')).toBeInViewport();
  api.release('items');
  await expect(page.getByRole('listitem')).toHaveText(['Wine 10 Delete']);
  await button('Delete').click();
  await expect(page.getByRole('listitem')).toHaveCount(10);
  await expect(button('Next')).toBeDisabled();
});

test("the README's detail page never shows the last wine", async () => {
  await open('detail/1');
  await expect(page.getByLabel('Name')).toHaveValue('Low Tide');
  const hasNoForm = () => expect(page.locator('form')).toHaveCount(0);
  await slowThenFailing('get', () => open('detail/2'), hasNoForm);
  api.answer({ get: 200 });
  await open('detail/3');
  await expect(page.getByLabel('Name')).toHaveValue('Heron Hollow');
  expect(api.counts.get).toBe(3);
});

test('paging ends on the first page, if the visitor goes back during a slow second', async () => {
  await open('pages');
  await sees('Page 1 has 2 wines.');
  api.hold('page');
  for (const name of ['Next page', 'Previous page']) await button(name).click();
  api.release('page');
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0);
  await sees('Page 1 has 2 wines.');
});

test('an interceptor leaves a failure to its view, and still tells of the others', async () => {
  await slowThenFailing('list', () => openIntercepted('cellar'));
  await expect(page.locator('body')).not.toContainText(TOAST);
  await retry('list');
  await sees('3 wines');
  api.answer({ grapes: 503 });
  await button('Grapes').click();
  await expect(page.locator('body')).toContainText(TOAST);
});

for (const [path, name] of [
  ['cellar', 'list'],
  ['resolved', 'get'],
]) {
  test(`a 401 on the way to /${path} leads to the login page, with no message`, async () => {
    api.answer({ [name]: 401 });
    await openIntercepted(path);
    await sees('Sign in');
    await expect(root()).toHaveText('Sign in', { useInnerText: true });
    await expect(page.locator('body')).not.toContainText(TOAST);
  });
}

test('a 404 that means none takes the old rows away', async () => {
  await open('cellar');
  await sees('3 wines');
  api.answer({ list: 404 });
  await button('Refresh').click();
  await sees(EMPTY);
  await expect(text('3 wines')).toHaveCount(0);
});

test('a slow or failed resolver shows above the outlet, and moves nothing', async ({
  problems,
}) => {
  await openIntercepted('cellar');
  await sees('3 wines');
  const box = await text('Cellar').boundingBox();
  const isUnmoved = async () => expect(await text('Cellar').boundingBox()).toEqual(box);
  await slowThenFailing('get', () => openIntercepted('resolved'), isUnmoved);
  await expect(page.locator('body')).not.toContainText(TOAST);
  const loadedAt = () => page.evaluate(() => performance.timeOrigin);
  const first = await loadedAt();
  await retry('get');
  await sees('Three Crows');
  expect(await loadedAt()).toBe(first);
  await expect(page).toHaveURL(/#\/resolved$/);
  await expect(page.locator('[data-stateful-view]')).toHaveCount(0);
  takeRoutersReport(problems);
});

test('a first navigation that finds nothing says so, until the next', async ({ problems }) => {
  wines = [];
  await open('resolved');
  await sees('This could not be found.');
  await open('login');
  await expect(root()).toHaveText('Sign in', { useInnerText: true });
  takeRoutersReport(problems);
});

async function failToGoBack() {
  await open('linked');
  await text('On').click();
  await sees('Sign in');
  api.answer({ get: 503 });
  await page.evaluate(() => history.back());
  await sees(TROUBLE);
}

test('Retry after a failed Back adds nothing to the history', async ({ problems }) => {
  await failToGoBack();
  api.answer({ get: 200 });
  await button('Retry').click();
  await sees('On');
  await page.evaluate(() => history.forward());
  await sees('Sign in');
  takeRoutersReport(problems);
});

test('a failed navigation is told until Close', async ({ problems }) => {
  await failToGoBack();
  await expect(page).toHaveURL(/#\/login$/);
  await button('Close').click();
  await expect(root()).toHaveText('Sign in', { useInnerText: true });
  takeRoutersReport(problems);
});

test('a lazy chunk that has failed is fetched again by Retry', async ({ problems }) => {
  await open('cellar');
  await sees('3 wines');
  await page.route('**/chunk-*.js', (route) => route.abort());
  await open('lazy');
  await expect(button('Retry')).toBeVisible();
  await page.unrouteAll();
  await button('Retry').click();
  await sees('Arrived');
  takeRoutersReport(problems);
});

test('a form is filled for each record, and is blank for a new one', async () => {
  const name = page.getByLabel('Name');
  await open('fields/1');
  await expect(name).toHaveValue('Low Tide');
  await slowThenFailing(
    'get',
    () => open('fields/2'),
    () => expect(name).toHaveCount(0),
  );
  await retry('get');
  await expect(name).toHaveValue('Three Crows');
  await open('fields/new');
  await expect(name).toHaveValue('');
  await open('fields/9');
  await sees('This could not be found.');
  await open('fields/1');
  await expect(name).toHaveValue('Low Tide');
});

test('a dependent request waits for the first, and is retried alone', async () => {
  await slowThenFailing('get', () => open('similar'));
  expect(api.counts.list).toBeUndefined();
  api.answer({ list: 503 });
  await retry('get');
  await sees('Low Tide');
  await sees(TROUBLE);
  await retry('list');
  await sees('2 like it');
  expect(api.counts).toEqual({ get: 2, list: 2 });
});

const rows = () => root().locator('ng-component > div > p');
const hasFirstPage = () => expect(rows()).toHaveText(['Low Tide', 'Three Crows']);

test('a list that grows keeps its rows through a failed page, and gets each page once', async () => {
  await open('feed');
  await hasFirstPage();
  await slowThenFailing('page', () => button('More').press('Enter'), hasFirstPage);
  await expect(page.locator('[data-stateful-notice]')).toHaveCount(0);
  await expect(button('Retry')).toBeFocused();
  await retry('page');
  await expect(rows()).toHaveText(['Low Tide', 'Three Crows', 'Heron Hollow']);
  await expect(button('More')).toBeHidden();
});

test('a refresh of a list that grows moves no row, and ends a failed page', async () => {
  await open('feed');
  await hasFirstPage();
  const box = await rows().first().boundingBox();
  await slowThenFailing('page', () => button('More').click());
  api.answer({ page: 200 });
  await button('Refresh').click();
  await expect(button('More')).toBeVisible();
  await expect(button('Retry')).toHaveCount(0);
  api.answer({ page: 503 });
  await button('Refresh').click();
  await sees('Could not update. This may be out of date.');
  await hasFirstPage();
  expect(await rows().first().boundingBox()).toEqual(box);
});

test('a list that grows is empty without any row', async () => {
  wines = [];
  await open('feed');
  await sees(EMPTY);
});

test("a grid's filter stays usable while it is slow, failing and empty", async () => {
  const filter = page.getByLabel('Filter');
  await open('grid');
  await sees('Three Crows');
  await filter.click();
  await slowThenFailing(
    'list',
    () => page.keyboard.type('Low', { delay: 150 }),
    () => expect(filter).toBeFocused(),
  );
  await expect(filter).toHaveValue('Low');
  await retry('list');
  await sees('Low Tide');
  await filter.click();
  await page.keyboard.type('er');
  await sees(EMPTY);
  await expect(filter).toBeFocused();
});
