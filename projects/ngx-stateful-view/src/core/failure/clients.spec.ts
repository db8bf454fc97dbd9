import { provideHttpClient } from '@angular/common/http';
import { inject, resource, signal } from '@angular/core';
import { InMemoryCache } from '@apollo/client';
import { createClient } from '@supabase/supabase-js';
import {
  QueryClient,
  injectQuery,
  provideTanStackQuery,
} from '@tanstack/angular-query-experimental';
import { Apollo, gql, provideApollo } from 'apollo-angular';
import { HttpLink } from 'apollo-angular/http';
import axios from 'axios';
import { Result, fromQuery, fromState, stateful, toResult, trackedLoad } from 'ngx-stateful-view';
import createFetchClient from 'openapi-fetch';
import { of } from 'rxjs';
import { Backend } from '../../../test-support/backend';
import { settle, until } from '../../../test-support/clock';
import { PLACES } from '../../../test-support/places';
import { configure, render } from '../../../test-support/render';
import { configureStock } from '../../../test-support/stock';

const onError = () => undefined;
const connect = (make: () => unknown) =>
  render('', () => ({ load: stateful(make() as never, { onError }) })).host.load;

let clients = 0;
const supabase = (answer: () => Promise<Response>) =>
  createClient(location.origin, 'key', {
    global: { fetch: answer },
    auth: { persistSession: false, autoRefreshToken: false, storageKey: `${++clients}` },
  });
const apollo = (uri: string) => [
  provideHttpClient(),
  provideApollo(() => ({ link: inject(HttpLink).create({ uri }), cache: new InMemoryCache() })),
];
const query = (errorPolicy) => inject(Apollo).query({ query: gql('{ wines }'), errorPolicy });

// Karma's server answers /status/N with that status, drops the connection for 0, and never answers /silence.
describe('with no provider, the kind of a failure', () => {
  const requests: Record<string, (url: string) => unknown> = {
    axios: (url) => () => axios.get(url),
    'axios over fetch': (url) => () => axios.get(url, { adapter: 'fetch' }),
    'fetch that does not throw': (url) => () => fetch(url),
    'a service that rethrows': (url) => () =>
      axios.get(url).catch((cause) => Promise.reject(new Error('No wines.', { cause }))),
    'openapi-fetch': (url) => () =>
      createFetchClient({ baseUrl: location.origin }).GET(url as never, {} as never),
    Supabase: (url) => () =>
      supabase(async () => new Response('{"message":"no"}', await fetch(url)))
        .from('wines')
        .select()
        .retry(false),
    "Supabase's functions": (url) => () => supabase(() => fetch(url)).functions.invoke('wines'),
    "Supabase's storage": (url) => () =>
      supabase(
        async () => new Response('{"message":"no"}', await fetch(url)),
      ).storage.listBuckets(),
    Apollo: () => query('none'),
    "Apollo with errorPolicy: 'all'": () => query('all'),
  };
  const kinds = {
    0: 'offline',
    400: undefined,
    403: 'forbidden',
    404: 'notFound',
    524: 'temporary',
  };
  for (const [client, request] of Object.entries(requests)) {
    for (const [status, kind] of Object.entries(kinds)) {
      it(`is ${kind} for a real ${status} through ${client}`, async () => {
        configure(apollo(`/status/${status}`));
        const load = connect(() => request(`/status/${status}`));
        await until(() => !load.loading());
        expect([load.state(), load.errorKind()]).toEqual(['error', kind]);
      });
    }
  }

  const timeouts = {
    axios: () => axios.get('/silence', { timeout: 20 }),
    'axios over fetch': () => axios.get('/silence', { timeout: 20, adapter: 'fetch' }),
    Supabase: () =>
      supabase(() => fetch('/silence', { signal: AbortSignal.timeout(20) }))
        .from('wines')
        .select()
        .retry(false),
  };
  for (const [client, request] of Object.entries(timeouts)) {
    it(`is temporary for a timeout of ${client}`, async () => {
      const load = connect(() => request);
      await until(() => !load.loading());
      expect(load.errorKind()).toBe('temporary');
    });
  }

  it("follows the names of gRPC's codes, and takes private rows away", async () => {
    const kindOf = async (code: string) => {
      const backend = new Backend();
      const load = connect(() => backend.request$);
      await backend.reply('rows');
      load.reload();
      await backend.fail(Object.assign(new Error(), { code }));
      return `${load.errorKind()} ${load.value()}`;
    };
    expect(await kindOf('permission-denied')).toBe('forbidden undefined');
    expect(await kindOf('functions/unauthenticated')).toBe('forbidden undefined');
    expect(await kindOf('NOT_FOUND')).toBe('notFound undefined');
    expect(await kindOf('unavailable')).toBe('temporary rows');
    expect(await kindOf('constructor')).toBe('undefined rows');
  });
});

describe('a lost connection', () => {
  it('through axios and through Apollo makes an outage', async () => {
    configureStock({ animated: false, onError });
    configure(apollo('/status/0'));
    render('<p *statefulView="a"></p><p *statefulView="b"></p>', () => ({
      a: () => axios.get('/status/0'),
      b: query('none'),
    }));
    const notice = () => document.querySelector('[data-stateful-outage]')?.textContent;
    await until(notice);
    expect(notice()).toContain('The server cannot be reached.');
  });
});

describe('a refusal that arrives as a value', () => {
  const refusal = { data: null, error: { message: 'denied' } };

  it("is a failure for Supabase's sign-in", async () => {
    const answer = async () => Response.json({ msg: 'Invalid login credentials' }, { status: 400 });
    const load = connect(
      () => () =>
        supabase(answer).auth.signInWithPassword({ email: 'a@example.com', password: 'b' }),
    );
    await until(() => !load.loading());
    expect(load.error()).toEqual({
      data: { user: null, session: null },
      error: jasmine.any(Error),
    });
  });

  const values = {
    error: [
      refusal,
      { error: new Error('Not signed out') },
      { data: { wine: null }, errors: [{}] },
      { error: '', response: new Response(null, { status: 500 }) },
    ],
    content: [
      { data: null, error: null },
      { data: null, errors: [] },
      { data: { wine: 1, tip: null }, errors: [{}] },
      { data: 0, error: 'partly' },
      { id: 7, data: null, error: 'a job that failed' },
      { error: 'a log entry' },
      new Response(null, { status: 304 }),
      Result.success(refusal),
    ],
  };
  for (const [state, list] of Object.entries(values)) {
    it(`is told from ${state === 'error' ? 'content' : 'a record with the same fields'}`, () => {
      expect(list.map((value) => connect(() => of(value)).state())).toEqual(list.map(() => state));
    });
  }

  const sources: Record<string, (backend: Backend<unknown>) => unknown> = {
    Observable: (backend) => backend.request$,
    'toResult()': (backend) => backend.request$.pipe(toResult()),
    loader: (backend) => () => backend.fetch(),
    resource: (backend) => resource({ loader: () => backend.fetch() }),
    query: (backend) =>
      fromQuery(injectQuery(() => ({ queryKey: [1], queryFn: () => backend.fetch() }))),
  };
  for (const [kind, make] of Object.entries(sources)) {
    for (const [place, { wrap, pick }] of Object.entries(PLACES)) {
      if (place !== 'alone' && kind !== 'resource') continue;
      it(`fails a load and a refresh, and keeps the rows: ${kind} ${place}`, async () => {
        configure(provideTanStackQuery(new QueryClient()));
        const backend = new Backend<unknown>();
        const load = connect(() => wrap(make(backend)));
        const seen: unknown[] = [];
        for (const reply of [refusal, 'rows', refusal, 'more']) {
          await backend.reply(reply);
          await settle();
          seen.push([pick(load.value()), load.error()]);
          load.reload();
          expect(pick(load.value())).not.toBe(refusal);
        }
        expect(seen).toEqual([
          [undefined, refusal],
          ['rows', undefined],
          ['rows', refusal],
          ['more', undefined],
        ]);
      });
    }
  }

  it('fails a Promise, a signal and a state', async () => {
    const state = () => fromState(() => ({ value: refusal, loading: false, error: null }));
    const loads = [() => Promise.resolve(refusal), () => signal(refusal), state].map(connect);
    await settle();
    expect(loads.map((load) => load.error())).toEqual([refusal, refusal, refusal]);
  });

  it('does not reach the subscriber of track(), who gets the value of a Retry', async () => {
    const backend = new Backend<unknown>();
    const got: unknown[] = [];
    const { load } = render('', () => ({ load: trackedLoad({ value: () => got, onError }) })).host;
    backend.request$.pipe(load.track()).subscribe((value) => got.push(value));
    await backend.reply(refusal);
    expect([load.error(), got]).toEqual([refusal, []]);
    load.reload();
    await backend.reply('rows');
    expect([load.state(), got]).toEqual(['content', ['rows']]);
  });
});
