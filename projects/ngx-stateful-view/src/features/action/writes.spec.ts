import { HttpClient, provideHttpClient } from '@angular/common/http';
import { inject, input, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Router, RouterOutlet, provideRouter } from '@angular/router';
import { Result, action, provideStatefulView, toResult, withActions } from 'ngx-stateful-view';
import { EMPTY, Subject, of } from 'rxjs';
import { Backend } from '../../../test-support/backend';
import { settle, until } from '../../../test-support/clock';
import { provideBackend } from '../../../test-support/http';
import {
  component,
  configure,
  render,
  takeErrors,
  takeMessages,
  takeWarnings,
} from '../../../test-support/render';

const REFUSED = { status: 422, error: { detail: 'The name is taken.' } };
const UNCONFIRMED = 'No answer came, so this may or may not have gone through.';
const OFFLINE = 'No connection. Check your network.';
const notices = () =>
  [...document.querySelectorAll<HTMLElement>('[data-stateful-notice] .message')].map((one) =>
    one.innerText.trim(),
  );
const mistakes = () => takeWarnings().filter((one) => one !== 'statefulView: an action failed.');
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
      expect([view.text(), takeErrors()]).toEqual(['422 Syrah', [REFUSED]]);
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

    it("reaches the page's notice in spite of a null message, once no form is left", async () => {
      useActions({ reason: (error) => error.error.detail });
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

  describe('with an owner', () => {
    it("leaves the next record's form alone, and names the last in the page's notice", async () => {
      useActions();
      const [owner, message] = [signal(1), signal('Could not save 1.')];
      const heard = jasmine.createSpy();
      const view = show({ owner, message, onError: heard });
      void view.save.run(1);
      owner.set(2);
      message.set('Could not save 2.');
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
      ]).toEqual([[1, 2], ['Could not save 1.'], null!, undefined, 0]);
    });

    it('has a clean form for the next record, as after reset()', async () => {
      useActions();
      const owner = signal(1);
      const view = show({ owner });
      for (const [at, clean] of [() => view.save.reset(), () => owner.set(2)].entries()) {
        void view.save.run();
        replies[at].error(REFUSED);
        await settle();
        expect(view.query('[data-stateful-notice]')).not.toBeNull();
        clean();
        await settle();
        expect([
          view.query('[data-stateful-notice],[data-stateful-failed]'),
          view.save.error(),
        ]).toEqual([null!, undefined]);
      }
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
    expect([sent, notices(), view.save.error(), mistakes()]).toEqual([
      ['a', 'abc'],
      [],
      undefined,
      [],
    ]);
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
    it('a promise of an Observable is a failure', async () => {
      expect((await show({}, async () => of(1)).save.run()).status).toBe('error');
      expect(takeMessages()).toEqual([jasmine.stringContaining('nothing was sent')]);
    });

    it('an idle Result stays idle, and no value calls no onSuccess', async () => {
      const onSuccess = jasmine.createSpy();
      const outcomes: string[] = [];
      for (const call of [async () => Result.idle(), () => EMPTY, () => EMPTY.pipe(toResult())]) {
        outcomes.push((await show({ onSuccess }, call).save.run()).status);
      }
      expect([outcomes, onSuccess.calls.count()]).toEqual([['idle', 'success', 'success'], 0]);
    });

    it("fetch's 500 is a failure under withActions()", async () => {
      useActions();
      const { save } = show({}, () => fetch('/status/500'));
      expect([(await save.run()).status, save.error() instanceof Response]).toEqual([
        'error',
        true,
      ]);
    });
  });

  describe('warns once', () => {
    const cases: [string, object, (() => unknown) | undefined, string?][] = [
      ['Add withActions()', {}, () => fetch('/status/500')],
      ['throw the error', {}, async () => ({ data: null, error: 'denied' })],
      ['switchMap()', {}, () => of(of(1))],
      ['new object', { key: (...args) => args }, () => of(1)],
      [
        'has no "key"',
        {},
        () => of(1),
        '<i [statefulOverlay]="save" [statefulOverlayKey]="1"></i>'.repeat(2),
      ],
    ];
    for (const [advice, options, call, template] of cases) {
      it(`with "${advice}"`, async () => {
        const { save } = show(options, call, template);
        await save.run(1);
        await save.run(1);
        expect(mistakes()).toEqual([jasmine.stringContaining(advice)]);
      });
    }

    it('of an owner that is a plain field, and not of one that is made anew', () => {
      const id = signal(1);
      let plain = 1;
      const saves = [() => [id()], id, () => plain].map((owner) => show({ owner }).save);
      for (const save of saves) void save.run();
      id.set(++plain);
      for (const at of [0, 1]) succeed(at);
      expect(mistakes()).toEqual([]);
      succeed(2);
      expect(mistakes()).toEqual([jasmine.stringContaining('Read a signal there')]);
    });

    it('of a dropped edit, and not of a second click', () => {
      const { save } = show();
      const wine = { name: 'a' };
      for (const same of [wine, { name: 'a' }]) void save.run(same);
      expect(mistakes()).toEqual([]);
      for (wine.name of ['ab', 'abc']) void save.run(wine);
      expect(mistakes()).toEqual([jasmine.stringContaining("overlap: 'latest'")]);
    });
  });

  describe('under withActions()', () => {
    const reason = (error) => error.error?.detail;
    const said: [object, unknown, string][] = [
      [{ message: 'No.' }, REFUSED, 'No.\nThe name is taken.'],
      [{ message: signal('No.') }, REFUSED, 'No.\nThe name is taken.'],
      [{ message: () => 'Mine.' }, REFUSED, 'Mine.'],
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
      useActions();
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
      await show({ message: () => broken(), onError: broken }, () =>
        Promise.reject(REFUSED),
      ).save.run();
      await settle();
      expect([notices(), takeErrors().length]).toEqual([['That did not work.'], 5]);
    });

    it('names a bad option', () => {
      useActions({ reason: 'detail' });
      expect(() => show()).toThrowError(/"reason" must be a function/);
    });
  });

  describe('that is answered at once', () => {
    const press = (target: Element, init: object) =>
      target.dispatchEvent(
        new ('key' in init ? KeyboardEvent : MouseEvent)('key' in init ? 'keydown' : 'click', {
          bubbles: true,
          cancelable: true,
          ...init,
        }),
      );
    const PLAIN = '<button (click)="save.run()"></button>';
    for (const [what, template, actions, options, writes] of [
      ["a form's Save", FORM, false, {}, 1],
      ['another button', PLAIN, false, {}, 2],
      ['any button under withActions()', PLAIN, true, {}, 1],
      ['an icon under withActions()', '<i (click)="save.run()"></i>', true, {}, 1],
      ['a switch', '<button role="switch" (click)="save.run()"></button>', true, {}, 2],
      ["a button with overlap: 'latest'", PLAIN, true, { overlap: 'latest' }, 2],
    ] as const) {
      it(`is sent ${writes} times for a double click on ${what}, and again for the next click`, () => {
        if (actions) useActions();
        const view = show(options, () => of(sent.push(1)), template);
        for (const detail of [1, 2]) press(view.query('button,i'), { detail });
        expect(sent.length).toBe(writes);
        press(view.query('button,i'), { detail: 3 });
        expect(sent.length).toBe(writes + 1);
      });
    }

    for (const [what, tag, actions, options, writes] of [
      ['under withActions()', 'button', true, {}, 1],
      ['without it', 'button', false, {}, 3],
      ["with overlap: 'latest'", 'button', true, { overlap: 'latest' }, 3],
      ['that edits a field', 'textarea', true, {}, 3],
    ] as const) {
      it(`is sent ${writes} times for a held shortcut ${what}`, () => {
        if (actions) useActions();
        const template = `<${tag} (keydown.delete)="save.run()"></${tag}>`;
        const view = show(options, () => of(sent.push(1)), template);
        for (const repeat of [false, true, true]) press(view.query(tag), { key: 'Delete', repeat });
        expect(sent.length).toBe(writes);
      });
    }

    for (const [handler, scrolls] of [
      ['save.run()', true],
      ['save.run(); $event.preventDefault()', false],
    ] as const) {
      it(`gives a held shortcut the default of its first press, after ${handler}`, () => {
        useActions();
        const view = show({}, () => of(sent.push(1)), `<p (keydown)="${handler}"></p>`);
        const passes = [false, true].map((repeat) =>
          press(view.query('p'), { key: 'ArrowDown', repeat }),
        );
        expect([sent.length, passes]).toEqual([1, [scrolls, scrolls]]);
      });
    }

    for (const [listener, ctrlKey, passes] of [
      ['(keydown.enter)="save.run(); $event.preventDefault()"', false, false],
      ['(keydown.control.enter)="save.run()"', true, true],
      ['(keydown.enter)="save.run()"', false, true],
    ] as const) {
      it(`is sent once for a held Enter in a text area with ${listener}`, () => {
        const view = show({}, () => of(sent.push(1)), `<textarea ${listener}></textarea>`);
        const defaults = [false, true].map((repeat) =>
          press(view.query('textarea'), { key: 'Enter', ctrlKey, repeat }),
        );
        expect([sent.length, defaults]).toEqual([1, [passes, passes]]);
      });
    }

    it('lets a held key go on that has only led to it, as in a select', () => {
      useActions();
      const view = show({}, () => of(sent.push(1)), '<select (change)="save.run()"></select>');
      press(view.query('select'), { key: 'ArrowDown' });
      view.query('select').dispatchEvent(new Event('change'));
      const passes = press(view.query('select'), { key: 'ArrowDown', repeat: true });
      expect([sent.length, passes]).toEqual([1, true]);
    });

    it('is sent once for a held Enter, which still writes lines', () => {
      const view = show(
        {},
        () => of(sent.push(1)),
        '<input (keydown.enter)="save.run()" /><textarea></textarea>',
      );
      for (const repeat of [false, true, true])
        press(view.query('input'), { key: 'Enter', repeat });
      expect([sent.length, press(view.query('textarea'), { key: 'Enter', repeat: true })]).toEqual([
        1,
        true,
      ]);
    });
  });
});
