import {
  HttpResponse,
  httpResource,
  provideHttpClient,
  withInterceptors,
} from '@angular/common/http';
import { ChangeDetectorRef, inject, resource, signal } from '@angular/core';
import { rxResource, toSignal } from '@angular/core/rxjs-interop';
import { Store, createAction, createReducer, on, props, provideStore } from '@ngrx/store';
import {
  QueryClient,
  injectQuery,
  provideTanStackQuery,
} from '@tanstack/angular-query-experimental';
import {
  Result,
  combine,
  fromQuery,
  fromState,
  loadEach,
  stateful,
  toResult,
} from 'ngx-stateful-view';
import { BehaviorSubject, map, of } from 'rxjs';
import { Backend } from '../../test-support/backend';
import { settle, useFakeClock } from '../../test-support/clock';
import { ALL_VIEWS, PLACEHOLDERS, configure, render } from '../../test-support/render';

const arrived = createAction('arrived', props<{ result: Result<unknown> }>());
const wines = createReducer<Result<unknown>>(
  Result.idle(),
  on(arrived, (_, { result }) => result),
);

interface Kind {
  make(backend: Backend<unknown>): { source: unknown; onReload?: () => void };
  cannotReload?: boolean;
  /** The library has no way to stop this kind's request. */
  cannotStop?: boolean;
}

/** Starts a load that keeps flags, as an application does, and returns the way to start the next. */
function loadInto(set: (state: object) => void, backend: Backend<unknown>) {
  let state = {};
  const patch = (fields: object) => set((state = { value: undefined, ...state, ...fields }));
  const load = () => {
    patch({ loading: true });
    backend.request$.subscribe({
      next: (value) => patch({ value, loading: false, error: null }),
      error: (error) => patch({ error, loading: false }),
    });
  };
  load();
  return load;
}

const kinds: Record<string, Kind> = {
  'an Observable of Results': {
    make: (backend) => ({ source: backend.request$.pipe(toResult()) }),
  },
  'an Observable of values': { make: (backend) => ({ source: backend.request$ }) },
  'a Promise': {
    make: (backend) => ({ source: backend.fetch() }),
    cannotReload: true,
    cannotStop: true,
  },
  'a loader of Promises': { make: (backend) => ({ source: (abort) => backend.fetch(abort) }) },
  'a loader of Observables': { make: (backend) => ({ source: () => backend.request$ }) },
  'a signal of values': {
    make: (backend) => ({ source: toSignal(backend.request$) }),
    cannotReload: true,
  },
  'a signal of Results': {
    make: (backend) => ({ source: toSignal(backend.request$.pipe(toResult())) }),
    cannotReload: true,
  },
  'a resource': {
    make: (backend) => ({
      source: resource({ loader: ({ abortSignal }) => backend.fetch(abortSignal) }),
    }),
  },
  'an rxResource with a default value': {
    make: (backend) => ({
      source: rxResource({ stream: () => backend.request$, defaultValue: 'default' }),
    }),
  },
  'an httpResource': { make: () => ({ source: httpResource(() => '/wines') }) },
  'a TanStack query': {
    make: (backend) => ({
      source: fromQuery(
        injectQuery(() => ({ queryKey: ['wines'], queryFn: () => backend.fetch(), retry: false })),
      ),
    }),
    cannotStop: true,
  },
  'an NgRx store': {
    make(backend) {
      const store = inject(Store);
      const onReload = () =>
        backend.request$
          .pipe(toResult())
          .subscribe((result) => store.dispatch(arrived({ result })));
      onReload();
      return { source: store.select('wines'), onReload };
    },
    cannotStop: true,
  },
  'a stream of states': {
    make(backend) {
      const states = new BehaviorSubject<object>({});
      const reload = loadInto((state) => states.next(state), backend);
      return { source: fromState(states as never, { reload }) };
    },
    cannotStop: true,
  },
  'a signal of states': {
    make(backend) {
      const state = signal<object>({});
      const reload = loadInto((next) => state.set(next), backend);
      return { source: fromState(state as never, { reload }) };
    },
    cannotStop: true,
  },
  'a state object that changes in place': {
    make(backend) {
      const [source, changes] = [{}, inject(ChangeDetectorRef)];
      const set = (state) => (Object.assign(source, state), changes.markForCheck());
      return { source, onReload: loadInto(set, backend) };
    },
    cannotStop: true,
  },
  'loadEach of a stream': {
    make: (backend) => ({ source: loadEach(of(1), () => backend.request$) }),
  },
  'loadEach of a signal': {
    make: (backend) => ({ source: loadEach(signal(1), (_, abort) => backend.fetch(abort)) }),
  },
  'a combination': {
    make: (backend) => ({ source: combine({ wines: backend.request$, user: of('Ann') }) }),
  },
  'a shared controller': { make: (backend) => ({ source: stateful(backend.request$) }) },
};

for (const [name, kind] of Object.entries(kinds)) {
  describe(`a view of ${name}`, () => {
    useFakeClock();
    let backend: Backend<unknown>;
    let failures: string[];
    let view: ReturnType<typeof render>;

    beforeEach(async () => {
      [backend, failures] = [new Backend(), []];
      configure(
        provideHttpClient(
          withInterceptors([
            () => backend.request$.pipe(map((body) => new HttpResponse({ body }))),
          ]),
        ),
        provideTanStackQuery(new QueryClient()),
        provideStore(
          { wines },
          { runtimeChecks: { strictActionImmutability: false, strictStateImmutability: false } },
        ),
      );
      view = render(
        `<p *statefulView="source as value; ${ALL_VIEWS}; onError: onError; onReload: onReload;
            hasContent: hasContent; let busy = loading; let error = error; let reload = reload;
            let cancel = cancel">
           {{ value.wines ?? value }} {{ busy ? 'refreshing' : '' }} {{ error?.message }}
           <a (click)="reload()"></a><b (click)="cancel()"></b>
         </p>${PLACEHOLDERS}`,
        () => ({
          onError: (error) => failures.push(error.message),
          hasContent: (value) => (value.wines ?? value).length > 0,
          ...kind.make(backend),
        }),
      );
      await settle();
    });

    it('shows loading, then content, from one request', async () => {
      expect(view.text()).toBe('loading');
      await backend.reply(['a']);
      expect([view.text(), backend.requests]).toEqual(['a', 1]);
    });

    it('shows empty', async () => {
      await backend.reply([]);
      expect(view.text()).toBe('empty');
    });

    it(`shows the error ${kind.cannotReload ? 'without' : 'with'} Retry, and reports it once`, async () => {
      await backend.fail(new Error('x'));
      expect([view.text(), failures]).toEqual(['error x', ['x']]);
      expect(!view.query('button')).toBe(!!kind.cannotReload);
    });

    if (!kind.cannotStop) {
      it('leaves no request behind when it is destroyed', () => {
        expect(backend.live).toBe(1);
        view.fixture.destroy();
        expect(backend.live).toBe(0);
      });
    }

    if (kind.cannotReload) return;

    it('goes from error to loading to error to content', async () => {
      const error = new Error('x');
      await backend.fail(error);
      await view.click();
      expect(view.text()).toBe('loading');
      await backend.fail(error);
      expect(view.text()).toBe('error x');
      await view.click();
      await backend.reply(['a']);
      expect([view.text(), failures]).toEqual(['a', ['x', 'x']]);
    });

    it('keeps the rows on screen when a refresh fails', async () => {
      await backend.reply(['a']);
      const content = view.query('p');
      await view.click('a');
      expect(view.text()).toBe('a refreshing');
      await backend.fail(new Error('x'));
      expect(view.text()).toBe('a x');
      await view.click('a');
      expect(view.text()).toBe('a refreshing x');
      await backend.reply(['b']);
      expect([view.text(), view.query('p'), failures]).toEqual(['b', content, ['x']]);
    });

    it('returns to the rows when a refresh is cancelled, and can refresh again', async () => {
      await backend.reply(['a']);
      await view.click('a');
      await view.click('b');
      expect(view.text()).toBe('a');
      if (!kind.cannotStop) expect(backend.live).toBe(0);
      await view.click('a');
      expect(view.text()).toBe('a refreshing');
      await backend.reply(['b']);
      expect(view.text()).toBe('b');
    });
  });
}
