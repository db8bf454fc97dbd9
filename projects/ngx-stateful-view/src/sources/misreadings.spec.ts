import { httpResource } from '@angular/common/http';
import { Component, Type, computed, input, model, resource, signal } from '@angular/core';
import { rxResource } from '@angular/core/rxjs-interop';
import {
  QueryClient,
  injectInfiniteQuery,
  injectQuery,
  provideTanStackQuery,
} from '@tanstack/angular-query-experimental';
import {
  Result,
  StatefulView,
  combine,
  fromQuery,
  fromState,
  loadEach,
  stateful,
  toResult,
} from 'ngx-stateful-view';
import { BehaviorSubject, EMPTY, NEVER, defer, of, shareReplay } from 'rxjs';
import { MAJOR, itFrom, newerApi, withThrowingParams } from '../../test-support/angular';
import { Backend } from '../../test-support/backend';
import { settle, tick, useFakeClock } from '../../test-support/clock';
import { provideBackend } from '../../test-support/http';
import { PLACES } from '../../test-support/places';
import {
  configure,
  render,
  renderView,
  takeMessages,
  takeWarnings,
} from '../../test-support/render';

describe('a source', () => {
  useFakeClock();
  let backend: Backend;
  let onError: jasmine.Spy;
  beforeEach(() => {
    [backend, onError] = [new Backend(), jasmine.createSpy()];
    configure(provideTanStackQuery(new QueryClient()), provideBackend(backend as never));
  });

  describe('that reads a required input too early', () => {
    const query = (id) =>
      fromQuery(injectQuery(() => ({ queryKey: [id()], queryFn: () => backend.fetch() })));
    const kinds = {
      query,
      httpResource: (id) => httpResource(() => `/${id()}`),
      loader: (id) => () => (id(), backend.request$),
      'async loader': (id) => async () => (id(), backend.fetch()),
      Observable: (id) => defer(() => (id(), backend.request$)),
      loadEach: (id) => loadEach(id, () => backend.request$),
      'loadEach of a stream': (id) => loadEach(of(1), () => (id(), backend.request$)),
      "loadEach's stream": (id) =>
        loadEach(
          defer(() => of(id())),
          () => backend.request$,
        ),
      "loadEach's key": (id) => loadEach(of(1), () => backend.request$, { key: () => id() }),
      fromState: (id) => fromState(() => ({ value: id() && 'a', loading: false, error: null })),
    };
    let make: (id) => unknown;
    let controller: { value(): unknown; reload(): void; state(): string };
    const connect = (id) => (controller = stateful(make(id) as never, { onError }));

    @Component({ selector: 'app-child', template: '' })
    class WithInput {
      readonly id = input.required<string>();
      readonly load = connect(this.id);
    }
    @Component({
      selector: 'app-child',
      imports: [StatefulView],
      template: '<p *statefulView="load"></p>',
    })
    class WithModel {
      readonly id = model.required<string>();
      readonly load = connect(this.id) as never;
    }

    for (const [kind, source] of Object.entries(kinds)) {
      for (const child of [WithInput, WithModel] as Type<unknown>[]) {
        it(`waits for it: ${kind}, ${child === WithInput ? 'an input' : 'a model'}`, async () => {
          make = source;
          render('<app-child id="1" />', {}, { imports: [child] });
          await settle();
          await backend.reply('a');
          expect([controller.value(), onError.calls.allArgs()]).toEqual(['a', []]);
        });
      }
    }

    it('is idle afterwards, if the trigger of loadEach has no parameter', async () => {
      make = (id) =>
        loadEach(
          defer(() => (id(), NEVER)),
          () => backend.request$,
        );
      render('<app-child id="1" />', {}, { imports: [WithModel] });
      await settle();
      expect([controller.state(), onError.calls.count()]).toEqual(['idle', 0]);
    });

    it('fails once if the input never comes', async () => {
      make = (id) =>
        loadEach(
          defer(() => of(id())),
          () => backend.request$,
        );
      render('', () => new WithInput());
      await settle();
      expect([controller.state(), onError.calls.count()]).toEqual(['error', 1]);
    });

    it('has one subscription afterwards, if it is a stream of states', async () => {
      let subscriptions = 0;
      const reload = jasmine.createSpy();
      make = (id) =>
        fromState(
          defer(() => (id(), subscriptions++, NEVER)),
          { reload },
        );
      render('<app-child id="1" />', {}, { imports: [WithModel] });
      await settle();
      controller.reload();
      expect([subscriptions, reload.calls.count()]).toEqual([1, 1]);
    });
  });

  it("gives onError an Error whose message is its cause's, not the cause", async () => {
    class ApiError extends Error {
      constructor(message: string) {
        super(message, { cause: message });
      }
    }
    const error = new ApiError('gone');
    renderView(
      () => ({ source: resource({ loader: () => backend.fetch() }), onError }),
      'onError: onError',
    );
    await backend.fail(error);
    expect(onError.calls.argsFor(0)[0]).toBe(error);
  });

  it("gives onError an error whose class is a twin of Angular's wrapper, also through value()", async () => {
    class Twin extends Error {
      constructor(cause: unknown) {
        super(String(cause), { cause });
      }
    }
    const error = new Twin('gone');
    const view = render(
      '<p *statefulView="wine; onError: onError"></p><p *statefulView="name; onError: onError"></p>',
      () => {
        const wine = resource({ loader: () => backend.fetch() });
        return { wine, name: computed(() => wine.value()), onError };
      },
    );
    await backend.fail(error);
    expect(onError.calls.allArgs().map(([given]) => given === error)).toEqual([true, true]);
    expect(view.text()).toBe('');
  });

  it('is empty for a query whose select returns undefined', async () => {
    const view = renderView(() => ({
      source: fromQuery(
        injectQuery(() => ({
          queryKey: [1],
          queryFn: () => backend.fetch(),
          select: () => undefined,
        })),
      ),
    }));
    await backend.reply('a');
    expect(view.text()).toBe('empty');
  });

  it('is empty for an rxResource of EMPTY', async () => {
    const view = renderView(() => ({ source: rxResource({ stream: () => EMPTY }) }));
    await settle();
    expect(view.text()).toBe('empty');
  });

  itFrom(22)('shows the value that debounced() holds, as busy', async () => {
    const term = signal('a');
    const view = renderView(() => ({ source: newerApi('debounced')(term, 100) }));
    term.set('b');
    await settle();
    expect(view.text()).toBe('a refreshing');
    await tick(100);
    expect(view.text()).toBe('b');
  });

  describe('whose parent resource fails', () => {
    const error = new Error('x');
    const family = () => {
      const parent = resource({ loader: () => backend.fetch() });
      const params = (context?) => (MAJOR >= 22 ? context.chain(parent) : parent.value());
      return { parent, child: rxResource({ params, stream: ({ params }) => of(`of ${params}`) }) };
    };

    it(
      'has the original error, and a Retry only if that reloads the parent',
      withThrowingParams(async () => {
        const view = renderView(() => ({ source: family().child, onError }), 'onError: onError');
        await backend.fail(error);
        expect([view.text(), onError.calls.allArgs()]).toEqual(['error x', [[error]]]);
        expect(onError.calls.argsFor(0)[0]).toBe(error);
        expect(!!view.query('button')).toBe(MAJOR >= 22);
        if (MAJOR < 22) return;
        await view.click();
        await backend.reply('a');
        expect(view.text()).toBe('of a');
      }),
    );

    it(
      'is one failure in a combination, which Retry mends',
      withThrowingParams(async () => {
        const view = renderView(() => ({ source: combine(family()), onError }), 'onError: onError');
        await backend.fail(error);
        expect(onError).toHaveBeenCalledOnceWith(error);
        await view.click();
        await backend.reply('a');
        expect(view.query('input')).not.toBeNull();
      }),
    );
  });

  it('retries the page that failed, not the first', async () => {
    const pages: number[] = [];
    const view = renderView(() => {
      const query = injectInfiniteQuery(() => ({
        queryKey: [1],
        queryFn: ({ pageParam }) => (pages.push(pageParam), backend.fetch()),
        initialPageParam: 1,
        getNextPageParam: (_last, all) => all.length + 1,
        retry: false,
      }));
      return { query, source: fromQuery(query), onError };
    }, 'onError: onError');
    await backend.reply('a');
    view.host.query.fetchNextPage();
    await backend.fail(new Error('x'));
    await view.click('.reload');
    expect(pages).toEqual([1, 2, 2]);
  });

  it('names fromState for a store that only looks like a resource', () => {
    const source = { status: signal('failure'), value: signal([]), error: signal('x') };
    expect(renderView({ source }).text()).toMatch(/^error/);
    expect(takeMessages()).toEqual([jasmine.stringMatching(/"failure".*fromState/)]);
  });

  it('gets one warning that names fromState, if its values have a loading flag', () => {
    const source = new BehaviorSubject({ value: undefined, isLoading: true });
    renderView({ source });
    source.next({ ...source.value });
    expect(takeWarnings()).toEqual([jasmine.stringContaining('fromState()')]);
  });

  for (const [kind, request] of Object.entries({ Observable: NEVER, Promise: Promise.resolve() })) {
    it(`fails with an error that names loadEach, as a signal of a ${kind}`, () => {
      const view = renderView(() => ({ source: stateful(computed(() => request)) }));
      expect(view.text()).toMatch(/^error/);
      expect(takeMessages()).toEqual([jasmine.stringContaining('loadEach(')]);
    });
  }

  const replaying = {
    'a store': () => new BehaviorSubject(Result.error('x')),
    shareReplay: () => backend.request$.pipe(toResult(), shareReplay(1)),
  };
  for (const [name, make] of Object.entries(replaying)) {
    for (const [place, { wrap }] of Object.entries(PLACES)) {
      it(`offers no second Retry when ${name} ${place} replays its error`, async () => {
        const view = renderView(() => ({ source: wrap(make()), onError }), 'onError: onError');
        await backend.fail('x');
        await view.click();
        expect([view.text(), view.query('button')]).toEqual(['error x', null!]);
      });
    }
  }

  it('offers Retry again once a store that replayed its error has failed anew', async () => {
    const source = new BehaviorSubject(Result.error('x'));
    const view = renderView({ source, onError }, 'onError: onError');
    await view.click();
    source.next(Result.error('y'));
    await settle();
    expect([view.text(), !!view.query('button')]).toEqual(['error y', true]);
  });
});
