import { HttpClient, provideHttpClient, withFetch } from '@angular/common/http';
import { inject, input, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  ActivatedRoute,
  BaseRouteReuseStrategy,
  RouteReuseStrategy,
  Router,
  RouterOutlet,
  provideRouter,
} from '@angular/router';
import { Result, action, provideStatefulView, toResult, withActions } from 'ngx-stateful-view';
import { EMPTY, Subject, of } from 'rxjs';
import { Backend } from '../../../test-support/backend';
import { settle, tick, until, useFakeClock } from '../../../test-support/clock';
import { provideBackend } from '../../../test-support/http';
import {
  component,
  configure,
  render,
  takeErrors,
  takeMessages,
} from '../../../test-support/render';

const REFUSED = { status: 422, error: { detail: 'The name is taken.' } };
const UNCONFIRMED = 'No answer came, so this may or may not have gone through.';
const OFFLINE = 'No connection. Check your network.';
const notices = () =>
  [...document.querySelectorAll<HTMLElement>('[data-stateful-notice] [role=alert]')].map((one) =>
    one.innerText.trim(),
  );
const NOT_SENT = 'Not sent, as an earlier request was still under way.';
const FORM = `<form [statefulOverlay]="save" (submit)="save.run(); $event.preventDefault()">
  <input /><button>Save</button><a (click)="state.closed = true"></a></form><b>{{ state.text }}</b>`;

describe('a write', () => {
  let replies: Subject<unknown>[];
  let sent: unknown[];
  beforeEach(() => ([replies, sent] = [[], []]));
  const write = (...args) => (sent.push(...args), (replies[replies.length] = new Subject()));
  const succeed = (at: number, value = 'saved') => (
    replies[at].next(value),
    replies[at].complete()
  );
  const useActions = (options = {}) => configure(provideStatefulView(withActions(options)));

  function show(options: object = {}, call: (...args) => unknown = write, template = FORM) {
    const state = { text: '', closed: false };
    const view = render(template, () => ({
      state,
      save: action(
        call as (...args) => Promise<unknown>,
        typeof options === 'function' ? options(state) : options,
      ),
    }));
    return { ...view, state, save: view.host.save };
  }

  describe('with onSuccess and onError', () => {
    it('calls them at once with the arguments, and draws the plain fields that they set', async () => {
      const view = show(
        (state) => ({
          onSuccess: (value, name) => (state.text = `${value} ${name}`),
          onError: (error, name) => (state.text = `${error.status} ${name}`),
        }),
        write,
        '<b>{{ state.text }}</b>',
      );
      void view.save.run('Merlot');
      succeed(0);
      expect([view.state.text, view.save.busy()]).toEqual(['saved Merlot', false]);
      await settle();
      expect(view.text()).toBe('saved Merlot');
      void view.save.run('Syrah');
      replies[1].error(REFUSED);
      await settle();
      expect([view.text(), notices()]).toEqual(['422 Syrah', ['The name is taken.']]);
    });

    it('is at rest for a click in the callback, also after a slow reply', async () => {
      const view = show({ onSuccess: () => view.query('a').click() });
      await view.click();
      succeed(0);
      expect(view.state.closed).toBeTrue();
    });

    it('is still a success when the callback throws or rejects', async () => {
      const fault = new Error('callback');
      const outcomes: unknown[] = [];
      for (const onSuccess of [
        () => Promise.reject(fault),
        () => {
          throw fault;
        },
      ]) {
        outcomes.push(await show({ onSuccess }, () => of(1)).save.run());
      }
      expect([outcomes, takeErrors()]).toEqual([
        [Result.success(1), Result.success(1)],
        [fault, fault],
      ]);
    });

    it('is told in spite of a null message, once no form is left', async () => {
      const onError = jasmine.createSpy();
      const view = show({ message: () => null, onError });
      void view.save.run();
      replies[0].error(REFUSED);
      await settle();
      expect(notices()).toEqual([]);
      void view.save.run();
      view.fixture.destroy();
      replies[1].error(REFUSED);
      await settle();
      expect([notices(), onError.calls.count()]).toEqual([['The name is taken.'], 1]);
    });
  });

  describe('with the router and HttpClient', () => {
    let backend: Backend<unknown>;
    let resolver: Backend<unknown>;
    async function open() {
      [backend, resolver] = [new Backend(), new Backend()];
      const Editor = component(FORM, () => {
        const [http, router] = [inject(HttpClient), inject(Router)];
        return {
          state: {},
          save: action(() => http.post('/wines', {}), {
            onSuccess: () => router.navigate(['/list'], { skipLocationChange: true }),
          }),
        };
      });
      const routes = [
        { path: 'edit', component: Editor },
        {
          path: 'list',
          component: component('list', () => ({})),
          resolve: { rows: () => resolver.request$ },
        },
        { path: '**', component: component('elsewhere', () => ({})) },
      ];
      configure(provideRouter(routes), provideBackend(backend));
      const view = render('<router-outlet />', {}, { imports: [RouterOutlet] });
      const go = (url: string) =>
        TestBed.inject(Router).navigateByUrl(url, { skipLocationChange: true });
      await go('/edit');
      await settle();
      await view.click();
      return { ...view, go };
    }

    it('is not sent again while the next route loads', async () => {
      const view = await open();
      await backend.reply({});
      await view.click();
      await resolver.reply([]);
      expect([backend.requests, view.text()]).toEqual([1, 'list']);
    });

    it('does not drag back a visitor who has left', async () => {
      const view = await open();
      await view.go('/other');
      await backend.reply({});
      expect([resolver.requests, view.text()]).toEqual([0, 'elsewhere']);
    });
  });

  describe('in a component that the router reuses', () => {
    let heard: unknown[];
    let save: ReturnType<typeof action<unknown[], unknown>>;
    async function open(onParams?: (id: string) => void) {
      heard = [];
      const Editor = component(
        '<router-outlet />',
        () => {
          save = action(write, { onSuccess: (_, edit) => heard.push(edit) });
          inject(ActivatedRoute).params.subscribe(({ id }) => onParams?.(id));
          return {};
        },
        { imports: [RouterOutlet] },
      );
      const any = [{ path: '**', children: [] }];
      configure(provideRouter([{ path: 'item/:id', component: Editor, children: any }, ...any]));
      render('<router-outlet />', {}, { imports: [RouterOutlet] });
      await go('/item/1');
    }
    const go = (url: string) =>
      TestBed.inject(Router).navigateByUrl(url, { skipLocationChange: true });

    for (const [urls, stays] of [
      [['/item/2'], false],
      [['/item/2', '/item/1'], true],
      [['/item/1/notes'], true],
      [['/item/1;tab=2?page=3'], true],
    ] as const) {
      it(`has ${stays ? 'its' : 'no'} onSuccess after going to ${urls}`, async () => {
        await open();
        void save.run('edit');
        for (const url of urls) await go(url);
        expect(save.busy()).toBe(stays);
        succeed(0);
        expect(heard).toEqual(stays ? ['edit'] : []);
      });
    }

    it('belongs to the new path if the new parameters start it', async () => {
      await open((id) => save.run(id));
      await go('/item/2');
      for (const at of [0, 1]) succeed(at);
      expect([sent, heard]).toEqual([['1', '2'], ['2']]);
    });

    it('has no onSuccess while its route is detached, and has it after coming back', async () => {
      let stored;
      class Keep extends BaseRouteReuseStrategy {
        override shouldDetach = (route) => route.routeConfig.path === 'item/:id';
        override store = (_, handle) => (stored = handle);
        override shouldAttach = (route) => !!stored && this.shouldDetach(route);
        override retrieve = () => stored;
      }
      configure({ provide: RouteReuseStrategy, useClass: Keep });
      await open();
      void save.run('away');
      await go('/elsewhere');
      succeed(0);
      await go('/item/1');
      void save.run('back');
      succeed(1);
      expect(heard).toEqual(['back']);
    });
  });

  describe('that comes during another', () => {
    const group = () => {
      const rows: object[] = [];
      rows.push({ rows }, { rows });
      return rows;
    };
    const form = (name: string) => {
      const data = new FormData();
      data.set('name', name);
      return data;
    };
    const file = new File([], 'a');
    const pairs: [string, unknown, unknown, boolean][] = [
      ['equal objects', { a: 1, b: [new Date(1)] }, { b: [new Date(1)], a: 1 }, true],
      ['two events', new Event('click'), new Event('submit'), true],
      ['equal circles', group(), group(), true],
      ['equal form data', form('a'), form('a'), true],
      ['one file', file, file, true],
      ['two numbers', 2, 3, false],
      ['a number and its string', 1, '1', false],
      ['two dates', new Date(1), new Date(2), false],
      ['two sets', new Set([1]), new Set([2]), false],
      ['other form data', form('a'), form('b'), false],
      ['two files', file, new File([], 'a'), false],
    ];
    for (const [what, first, second, isRepeat] of pairs) {
      it(`is ${isRepeat ? 'a silent repeat' : 'told'} for ${what}`, async () => {
        const { save } = show();
        void save.run(first);
        expect(await save.run(second)).toEqual(Result.idle());
        succeed(0);
        await settle();
        expect([replies.length, notices(), !!save.error()]).toEqual([
          1,
          isRepeat ? [] : [NOT_SENT],
          !isRepeat,
        ]);
        expect(takeMessages()).toEqual(
          isRepeat ? [] : [jasmine.stringMatching(/"key".*"overlap"/s)],
        );
      });
    }

    it('is told, by its label, if the same object has been edited meanwhile', async () => {
      const { save } = show({ label: ({ name }) => name, message: null });
      const wine = { name: 'a' };
      for (wine.name of ['a', 'ab']) void save.run(wine);
      await settle();
      expect([notices(), takeErrors().length]).toEqual([[`ab: ${NOT_SENT}`], 1]);
    });

    it("is dropped in silence with 'ignore'", async () => {
      const { save } = show({ overlap: 'ignore' });
      for (const count of [2, 3]) void save.run(count);
      await settle();
      expect([sent, notices()]).toEqual([[2], []]);
    });

    it("waits for its turn with 'queue', whose button takes clicks, and hides no failure", async () => {
      const view = show(
        { overlap: 'queue' },
        write,
        '<button [statefulOverlay]="save" (click)="save.run(1)"></button>',
      );
      for (let clicks = 0; clicks < 3; clicks++) await view.click();
      expect([sent, view.query('button').ariaDisabled]).toEqual([[1], null]);
      replies[0].error(REFUSED);
      void view.save.run('another row');
      for (const at of [1, 2, 3]) succeed(at);
      await settle();
      expect([sent, notices().length]).toEqual([[1, 1, 1, 'another row'], 1]);
      await view.click();
      expect(notices()).toEqual([]);
    });

    it('gets through a long queue of writes that end at once', () => {
      const { save } = show({ overlap: 'queue' }, (at) => (at ? of(sent.push(at)) : write(at)));
      for (let at = 0; at < 10_000; at++) void save.run(at);
      succeed(0);
      expect([sent.length, save.busy()]).toEqual([10_000, false]);
    });

    for (const overlap of ['queue', 'latest']) {
      it(`fails with '${overlap}' where it would read the next record`, async () => {
        const owner = signal(1);
        const { save } = show({ overlap, owner }, () => write(owner()));
        const runs = [save.run(), save.run()];
        owner.set(2);
        succeed(0);
        await settle();
        expect([sent, (await runs[1]).status, notices()]).toEqual([[1], 'error', [NOT_SENT]]);
        expect(takeMessages()).toEqual([jasmine.stringContaining('Pass the edit')]);
      });
    }
  });

  describe('of an autosave that the visitor has left and opened again', () => {
    useFakeClock();
    function leaveAndReturn(next = 1) {
      const first = show({ overlap: 'latest', owner: () => 1 });
      for (const text of ['a', 'ab']) void first.save.run(text);
      first.fixture.destroy();
      const { save } = show({ overlap: 'latest', owner: () => next });
      for (const text of ['abc', 'abcd']) void save.run(text);
    }

    it('is sent after those that were left behind', async () => {
      leaveAndReturn();
      succeed(0);
      await tick(9000);
      expect(sent).toEqual(['a', 'ab']);
      succeed(1);
      await settle();
      expect(sent).toEqual(['a', 'ab', 'abcd']);
    });

    it('waits ten seconds at most, and is not undone by an older edit after that', async () => {
      leaveAndReturn();
      await tick(10_000);
      succeed(0);
      await settle();
      expect([sent, notices(), takeErrors().length]).toEqual([['a', 'abcd'], [NOT_SENT], 1]);
    });

    it('does not wait for another record', () => {
      leaveAndReturn(2);
      expect(sent).toEqual(['a', 'abc']);
    });
  });

  describe('with an owner', () => {
    it("leaves the next record's form alone, and names the last in its line", async () => {
      const owner = signal(1);
      const message = () => `Could not save ${owner()}.`;
      const heard = jasmine.createSpy();
      const view = show({ owner, message, onError: heard });
      void view.save.run(1);
      owner.set(2);
      expect(view.save.busy()).toBeFalse();
      void view.save.run(2);
      replies[0].error(REFUSED);
      succeed(1);
      await settle();
      expect([
        sent,
        notices(),
        view.query('[data-stateful-failed]'),
        view.save.error(),
        heard.calls.count(),
      ]).toEqual([[1, 2], ['Could not save 1.\nThe name is taken.'], null!, undefined, 0]);
    });

    it('has a clean form for the next record, and its failure again for one who comes back', async () => {
      const owner = signal(1);
      const view = show({ owner });
      const looks: unknown[] = [];
      void view.save.run();
      for (const step of [
        () => (owner.set(2), replies[0].error(REFUSED)),
        () => (view.save.run(), succeed(1), owner.set(1)),
        () => view.save.reset(),
      ]) {
        step();
        await settle();
        looks.push([notices().length, !!view.query('[data-stateful-failed]'), view.save.error()]);
      }
      expect(looks).toEqual([
        [1, false, undefined],
        [1, true, REFUSED],
        [0, false, undefined],
      ]);
    });

    it('follows a plain field, an array and an object that is made anew', () => {
      const id = signal(1);
      let plain = 1;
      const heard: unknown[] = [];
      const saves = [() => [id()], () => ({ id: id() }), () => plain].map(
        (owner) => show({ owner, onSuccess: (_, edit) => heard.push(edit) }).save,
      );
      for (const save of saves) void save.run('first');
      id.set(++plain);
      for (const save of saves) void save.run('second');
      replies.forEach((_, at) => succeed(at));
      expect(heard).toEqual(['second', 'second', 'second']);
    });

    it('does not read a required input before the first run', () => {
      const save = TestBed.runInInjectionContext(() => action(write, { owner: input.required() }));
      TestBed.tick();
      expect([save.busy(), save.error()]).toEqual([false, undefined]);
    });
  });

  it("sends the latest edit with overlap: 'latest', whose success ends the last failure", async () => {
    const view = show({ overlap: 'latest' });
    const runs = ['a', 'ab', 'abc'].map((text) => view.save.run(text));
    replies[0].error(REFUSED);
    await settle();
    expect([notices().length, view.save.busy()]).toEqual([1, true]);
    succeed(1);
    expect(await Promise.all(runs)).toEqual([
      Result.error(REFUSED),
      Result.idle(),
      Result.success('saved'),
    ]);
    await settle();
    expect([sent, notices(), view.save.error()]).toEqual([['a', 'abc'], [], undefined]);
  });

  it('sends a waiting edit for which onSuccess waits, and is busy until both have ended', async () => {
    const view = show({
      overlap: 'latest',
      onSuccess: (_, edit) => edit === 'a' && view.save.run('c'),
    });
    const first = view.save.run('a');
    void view.save.run('b');
    succeed(0);
    expect([sent, view.save.busy()]).toEqual([['a', 'c'], true]);
    succeed(1);
    expect([(await first).status, view.save.busy()]).toEqual(['success', false]);
  });

  it('is not busy for ever with the key -0', () => {
    const { save } = show({ key: (id) => id });
    void save.run(-0);
    succeed(0);
    expect(save.busy()).toBeFalse();
  });

  describe('needs evidence of success:', () => {
    it('a value that is an Observable is a failure', async () => {
      for (const call of [async () => of(1), () => of(of(1))]) {
        expect((await show({}, call).save.run()).status).toBe('error');
        expect(takeMessages()).toEqual([jasmine.stringContaining('nothing was sent')]);
      }
    });

    it('no value, or only progress, is idle', async () => {
      const onSuccess = jasmine.createSpy();
      const progress = of({ type: 0 }, { type: 1, loaded: 5 }, { type: 2, headers: {} });
      for (const request of [
        Promise.resolve(Result.idle()),
        EMPTY,
        EMPTY.pipe(toResult()),
        progress,
        progress.pipe(toResult()),
      ]) {
        expect(await show({ onSuccess }, () => request).save.run()).toEqual(Result.idle());
      }
      expect(onSuccess).not.toHaveBeenCalled();
    });

    it("a record that has a type, and HttpClient's response, are values", async () => {
      configure(provideHttpClient());
      const events = () =>
        TestBed.inject(HttpClient).post('/status/200', {}, { observe: 'events' });
      for (const call of [() => of({ type: 0, id: 1 }), () => of({ type: 1 }), events]) {
        expect((await show({}, call).save.run()).status).toBe('success');
      }
    });

    it("fetch's 500 is a failure, unless it is called a success", async () => {
      const { save } = show({}, (wrap) => fetch('/status/500').then(wrap));
      expect([(await save.run()).status, save.error() instanceof Response]).toEqual([
        'error',
        true,
      ]);
      expect((await save.run(Result.success)).status).toBe('success');
    });
  });

  describe('with a key', () => {
    it('compares an array by its items', () => {
      const { save } = show({ key: (...args) => args });
      for (const args of [[1, 2], [1, 2], ['1,2'], [1, '2']]) void save.run(...args);
      expect([replies.length, save.busy([1, 2]), save.busy([2, 1])]).toEqual([3, true, false]);
    });

    it('reports, once, a key that is a new object each time', () => {
      const { save } = show({ key: (id) => ({ id }) });
      for (const id of [1, 2]) void save.run(id);
      expect(takeMessages()).toEqual([jasmine.stringContaining('a new object')]);
    });

    it("reports, once, an overlay's key where the action has none", () => {
      show({}, write, '<i [statefulOverlay]="save" [statefulOverlayKey]="1"></i>'.repeat(2));
      expect(takeMessages()).toEqual([jasmine.stringContaining('an action with a "key"')]);
    });
  });

  for (const [message, told] of [
    ['Inner.', 'Inner.'],
    [null, 'Outer.'],
  ]) {
    it(`is told once as "${told}" where an action returns the run of another`, async () => {
      const inner = show({ message }, () => Promise.reject(new TypeError('bug'))).save;
      const outer = show({ message: 'Outer.' }, () => inner.run()).save;
      expect((await outer.run()).status).toBe('error');
      await settle();
      expect([notices(), takeErrors().length]).toEqual([[told!], 1]);
    });
  }

  it('is told each time that its function gives the same error Result', async () => {
    const refused = of(Result.error(REFUSED));
    const { save } = show({}, () => refused);
    for (let runs = 0; runs < 2; runs++) await save.run();
    await settle();
    expect(notices()).toEqual(['The name is taken.']);
  });

  it('is a programming error if HttpClient cannot send its body', async () => {
    configure(provideHttpClient(withFetch()));
    const body = { self: {} };
    body.self = body;
    await show({ message: 'No.' }, () =>
      TestBed.inject(HttpClient).post('/status/200', body),
    ).save.run();
    await settle();
    expect([notices(), takeErrors().length]).toEqual([['No.'], 1]);
  });

  it('may have gone through if its reply cannot be read', async () => {
    await show({ label: () => 'Merlot' }, () =>
      fetch('/status/204').then((one) => one.json()),
    ).save.run();
    await settle();
    expect([notices(), takeErrors().length]).toEqual([[`Merlot: ${UNCONFIRMED}`], 1]);
  });

  describe('under withActions()', () => {
    const reason = (error) => error.error?.detail;
    const said: [object, unknown, string][] = [
      [{ message: 'No.' }, REFUSED, 'No.\nThe name is taken.'],
      [{ message: signal('No.') }, REFUSED, 'No.\nThe name is taken.'],
      [{ message: (_) => 'Mine.' }, REFUSED, 'Mine.'],
      [{ message: () => undefined }, REFUSED, 'The name is taken.'],
      [{}, { status: 400 }, 'That did not work.'],
      [
        { message: 'No.' },
        { status: 400, error: { detail: ['<b>a', ' ', 7, 'No.', 'c'] } },
        'No.\n<b>a\nc',
      ],
      [{ message: 'No.' }, { status: 0 }, UNCONFIRMED],
      [{ message: 'No.' }, { status: 200 }, UNCONFIRMED],
    ];
    for (const [at, [options, error, words]] of said.entries()) {
      it(`says ${JSON.stringify(words)} (${at})`, async () => {
        useActions({ reason });
        await show(options, () => Promise.reject(error), '').save.run();
        await settle();
        expect(notices()).toEqual([words]);
      });
    }

    it('blames the connection for a run that began offline', async () => {
      configure(provideHttpClient());
      spyOnProperty(navigator, 'onLine').and.returnValue(false);
      await show({ message: 'No.' }, () =>
        TestBed.inject(HttpClient).post('/status/0', {}),
      ).save.run();
      await until(() => notices().length);
      expect(notices()).toEqual([`No.\n${OFFLINE}`]);
    });

    it('leaves a failure to an interceptor, or to the toasts of the application', async () => {
      const notify = jasmine.createSpy();
      configure(
        provideStatefulView(
          withActions(
            () => (inject(Router), { reason, notify, ignore: ({ status }) => status === 401 }),
          ),
        ),
      );
      const view = show({ message: 'No.' }, (error) => Promise.reject(error));
      await view.save.run({ status: 401 });
      await view.save.run(REFUSED);
      view.fixture.destroy();
      await settle();
      expect([notices(), notify.calls.allArgs()]).toEqual([
        [],
        [['No.\nThe name is taken.', REFUSED]],
      ]);
    });

    it('tells the failure although each function throws', async () => {
      const broken = () => {
        throw new Error('broken');
      };
      useActions({ reason: broken, ignore: broken, notify: broken });
      await show({ message: () => broken(), label: broken, onError: broken }, () =>
        Promise.reject(REFUSED),
      ).save.run();
      await settle();
      expect([notices(), takeErrors().length]).toEqual([['That did not work.'], 6]);
    });

    it('names a bad option', () => {
      useActions({ reason: 'detail' });
      expect(() => show()).toThrowError(/"reason" must be a function/);
    });
  });
});
