import { HttpErrorResponse } from '@angular/common/http';
import { createClient } from '@supabase/supabase-js';
import { TestBed } from '@angular/core/testing';
import axios from 'axios';
import { action } from 'ngx-stateful-view';
import createFetchClient from 'openapi-fetch';
import { settle } from '../../../test-support/clock';
import { takeErrors } from '../../../test-support/render';

async function causeOf(write: () => PromiseLike<unknown>) {
  const save = TestBed.runInInjectionContext(() => action(write, { message: 'No.' }));
  await save.run();
  await settle();
  expect(takeErrors()).toEqual([]);
  return document.querySelector('[role=alert]')?.textContent?.replace(/^No.\n?/, '');
}

describe('the cause of a failed write', () => {
  const bodies: [unknown, string][] = [
    ['Card declined', 'Card declined'],
    ['{"message":"Card declined"}', 'Card declined'],
    [{ detail: 'a', message: 'b', error: 'c' }, 'a'],
    [{ errors: [], message: 'b', error: 'c' }, 'b'],
    [{ error: { code: 7, message: 'c' } }, 'c'],
    [{ errors: ['a', { detail: 'b' }, { message: 'c' }, 'a'], detail: 'd' }, 'a\nb\nc'],
    [{ message: ['a', 'b'], error: 'Bad Request' }, 'a\nb'],
    [{ detail: [{ loc: ['body'], msg: 'Too short' }] }, 'Too short'],
    [
      { errors: { email: ["can't be blank"], Name: ['The name is taken.'] } },
      "email: can't be blank\nThe name is taken.",
    ],
    [{ age: ['Required.'], non_field_errors: ['Too late.'] }, 'age: Required.\nToo late.'],
    [{ message: 'Must be < 5 or > 9' }, 'Must be < 5 or > 9'],
    [{ message: 'x'.repeat(100_000) }, `${'x'.repeat(299)}…`],
    ['<!doctype html><h1>Bad', ''],
    [{ message: 'See <a href="/x">this</a>' }, ''],
    ['x'.repeat(301), ''],
    [{ id: 7, name: 'Merlot' }, ''],
    [new Blob(['a']), ''],
    [null, ''],
  ];
  for (const [at, [error, words]] of bodies.entries()) {
    it(`is ${JSON.stringify(words.slice(0, 30))} for the body of a 4xx (${at})`, async () => {
      expect(await causeOf(() => Promise.reject({ status: 422, error }))).toBe(words);
    });
  }

  const rethrown: [unknown, string][] = [
    [{ errors: { title: ['is taken'] }, status: 422 }, 'title: is taken'],
    [{ message: 'Card declined', status: 402 }, 'Card declined'],
    [Object.assign(new Error('In WineApi'), { status: 400, detail: 'Too late' }), 'Too late'],
    [Object.assign(new Error('In WineApi'), { status: 400 }), ''],
    [{ message: 'Http failure response for /wines: 400 Bad Request', status: 400 }, ''],
    [new HttpErrorResponse({ status: 400 }), ''],
  ];
  for (const [at, [error, words]] of rethrown.entries()) {
    it(`is "${words}" for what an interceptor has rethrown (${at})`, async () => {
      expect(await causeOf(() => Promise.reject(error))).toBe(words);
    });
  }

  it('is never the body of a 5xx', async () => {
    const error = { status: 500, error: { message: 'SELECT * FROM wines' } };
    expect(await causeOf(() => Promise.reject(error))).toMatch(/^The server is having trouble/);
  });

  const url = location.origin;
  const refuse = async () => Response.json({ message: 'Card declined' }, { status: 409 });
  const supabase = () =>
    createClient(url, 'key', {
      global: { fetch: refuse },
      auth: { persistSession: false, autoRefreshToken: false, storageKey: crypto.randomUUID() },
    });
  const clients = {
    fetch: refuse,
    axios: () => axios.post(url, {}, { adapter: 'fetch', env: { fetch: refuse } }),
    Supabase: () => supabase().from('wines').insert({}),
    "Supabase's sign-in": () => supabase().auth.signInWithPassword({ email: 'a', password: 'b' }),
    "Supabase's functions": () => supabase().functions.invoke('pay'),
    'openapi-fetch': () =>
      createFetchClient({ baseUrl: url, fetch: refuse }).POST('/wines' as never, {} as never),
    'an error with a cause': async () => {
      throw new Error('Wrapped', { cause: await refuse() });
    },
  };
  for (const [name, write] of Object.entries(clients)) {
    it(`is the server's words through ${name}`, async () => {
      expect(await causeOf(write)).toBe('Card declined');
    });
  }

  it("is that it may have gone through after axios's timeout", async () => {
    expect(await causeOf(() => axios.post('/silence', {}, { timeout: 1 }))).toMatch(
      /may or may not/,
    );
  });
});
