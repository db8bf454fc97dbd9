import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { isSignal, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import {
  Result,
  StatefulViewScope,
  action,
  provideStatefulView,
  toResult,
  withRetry,
  withText,
} from 'ngx-stateful-view';
import { StatefulNoticeHarness } from 'ngx-stateful-view/testing';
import { of, throwError } from 'rxjs';
import { Backend } from '../../../test-support/backend';
import { settle, tick, useFakeClock } from '../../../test-support/clock';
import { configure, render, takeMessages } from '../../../test-support/render';
import { configureStock } from '../../../test-support/stock';

const REFUSED = { status: 400 };
const UNCONFIRMED = 'No answer came, so this may or may not have gone through.';
const notices = () =>
  [...document.querySelectorAll('[data-stateful-notice]')].map((one) => one.textContent);
const cross = () => document.querySelector<HTMLElement>('.stateful-dismiss')!;
const FORM = `@if (open()) {
  <form [formGroup]="form" [statefulOverlay]="save" (ngSubmit)="save.run()">
    <input formControlName="name" /><button [statefulOverlay]="save">Save</button>
  </form> }`;

describe('an action', () => {
  let backend: Backend<unknown>;
  beforeEach(() => (backend = new Backend()));

  function show(
    options = {},
    write: (...args) => unknown = () => backend.request$,
    template = FORM,
  ) {
    const view = render(
      template,
      () => ({
        open: signal(true),
        form: new FormGroup({ name: new FormControl('typed') }),
        save: action(write as (...args) => Promise<unknown>, options),
      }),
      { imports: [ReactiveFormsModule] },
    );
    return { ...view, save: view.host.save };
  }

  describe('with the stock setup', () => {
    useFakeClock();
    beforeEach(() => configureStock());

    it('is sent once for two submits, and gives its value', async () => {
      const view = show();
      const first = view.save.run();
      view.query('button').click();
      expect([await view.save.run(), view.save.busy(), isSignal(view.save.busy)]).toEqual([
        Result.idle(),
        true,
        true,
      ]);
      await tick(200);
      expect([
        view.query('button').ariaDisabled,
        !!view.query('[data-stateful-view=loading]'),
      ]).toEqual(['true', true]);
      await backend.reply('saved');
      expect([await first, view.save.busy(), backend.requests]).toEqual([
        Result.success('saved'),
        false,
        1,
      ]);
    });

    it('shows one notice for a failure, and leaves the form as it is, until the next run', async () => {
      const view = show({ message: 'Could not save.' });
      await view.click();
      await backend.fail({ status: 403 });
      expect(notices()).toEqual(['Could not save.\nYou do not have access to this.']);
      expect([
        view.query<HTMLInputElement>('input').value,
        view.query('input').checkVisibility({ visibilityProperty: true }),
      ]).toEqual(['typed', true]);
      expect([view.save.error(), view.save.errorKind()]).toEqual([{ status: 403 }, 'forbidden']);
      await view.click();
      expect([notices(), view.save.error(), backend.requests]).toEqual([[], undefined, 2]);
    });

    it('gives focus back when its notice is closed', async () => {
      const view = show();
      view.query('button').focus();
      await view.click();
      await backend.fail(REFUSED);
      cross().focus();
      cross().click();
      await tick(5000);
      expect([notices(), document.activeElement]).toEqual([[], view.query('button')]);
    });

    it('is repeated by no scope, reconnect or withRetry(), and cancelled by no destroy', async () => {
      configure(provideStatefulView(withRetry()));
      spyOnProperty(navigator, 'onLine').and.returnValue(false);
      const view = show();
      await view.click();
      await backend.fail({ status: 0 });
      dispatchEvent(new Event('online'));
      TestBed.inject(StatefulViewScope).retry();
      TestBed.inject(StatefulViewScope).reload();
      await tick(60_000);
      expect(backend.requests).toBe(1);
      await view.click();
      view.fixture.destroy();
      expect(backend.live).toBe(1);
      await backend.fail(REFUSED);
      expect(notices()).toEqual(['That did not work.']);
    });

    for (const [error, words] of [
      [REFUSED, 'That did not work.'],
      [{ status: 0 }, UNCONFIRMED],
      [{ status: 504 }, UNCONFIRMED],
      [{ status: 524 }, UNCONFIRMED],
      [{ status: 401 }, 'You are not signed in.'],
      [{ status: 500 }, 'The server is having trouble. Try again in a moment.'],
      [new TypeError('Failed to fetch'), UNCONFIRMED],
      [new DOMException('', 'TimeoutError'), UNCONFIRMED],
    ] as const) {
      it(`says "${words}" for ${JSON.stringify(error)} ${error}`, async () => {
        await show().click();
        await backend.fail(error);
        expect(notices()).toEqual([words]);
      });
    }

    it("takes its words from withText() or a signal, and a server's message stays text", async () => {
      configure(provideStatefulView(withText({ actionError: 'Fehler' })));
      const seen: unknown[] = [];
      for (const message of [undefined, (_) => undefined, (error) => error.body, signal('Eins')]) {
        const view = show({ message });
        await view.click();
        await backend.fail({ status: 400, body: '<img src=x>' });
        seen.push(...notices());
        view.save.reset();
      }
      expect(seen).toEqual(['Fehler', 'Fehler', '<img src=x>', 'Eins']);
    });

    it("adds no English cause to an application's own words", async () => {
      configure(provideStatefulView(withText({ error: 'Nicht geladen', actionError: 'Fehler' })));
      await show().click();
      await backend.fail({ status: 503 });
      expect(notices()).toEqual(['Fehler']);
    });

    it('shows nothing where the application does', async () => {
      const views = [null, ({ status }) => (status === 422 ? null : 'Failed')].map((message) =>
        show({ message }),
      );
      for (const view of views) void view.save.run();
      await backend.fail({ status: 422 });
      expect([notices(), views[1].save.error()]).toEqual([[], { status: 422 }]);
    });

    for (const [kind, write] of Object.entries({
      throws: () => {
        throw REFUSED;
      },
      rejects: () => Promise.reject(REFUSED),
      'gives an error Result': () => throwError(() => REFUSED).pipe(toResult()),
    })) {
      it(`fails like any other if its function ${kind}`, async () => {
        const view = show({}, write);
        expect(await view.save.run()).toEqual(Result.error(REFUSED));
        await settle();
        expect([notices(), view.save.busy()]).toEqual([['That did not work.'], false]);
      });
    }

    it('gives the last value of an Observable', async () => {
      expect(await show({}, () => of(1, 2)).save.run()).toEqual(Result.success(2));
    });

    it('says what its function has to return', async () => {
      const view = show({}, () => of(1).subscribe());
      expect((await view.save.run()).status).toBe('error');
      expect(takeMessages()).toEqual([
        jasmine.stringMatching(/returned an instance of.*without subscribing/),
      ]);
    });

    it('runs the rows of a table side by side, and marks the one that fails', async () => {
      const servers = [new Backend(), new Backend()];
      const view = show(
        { key: (id) => id, message: 'Could not delete.' },
        (id) => servers[id].request$,
        `<table><tbody>@for (id of [0, 1]; track id) {
           <tr><td><button [statefulOverlay]="save" [statefulOverlayKey]="id" (click)="save.run(id)">Delete</button></td></tr>
         }</tbody></table>`,
      );
      const buttons = [...view.element.querySelectorAll('button')];
      buttons[0].click();
      await settle();
      expect([
        buttons.map((one) => one.ariaDisabled),
        view.save.busy(0),
        view.save.busy(1),
      ]).toEqual([['true', null], true, false]);
      buttons[1].click();
      await servers[1].fail(REFUSED);
      expect(buttons.map((one) => one.hasAttribute('data-stateful-failed'))).toEqual([false, true]);
      expect([view.save.busy(), servers.map((one) => one.requests)]).toEqual([true, [1, 1]]);
    });
  });

  it('has a notice without any provider or element, which the harness reads', async () => {
    const view = show({}, () => Promise.reject(REFUSED), '');
    await view.save.run();
    await settle();
    const notice = await TestbedHarnessEnvironment.documentRootLoader(view.fixture).getHarness(
      StatefulNoticeHarness,
    );
    expect([await notice.getText(), await notice.canRetry()]).toEqual([
      'That did not work.',
      false,
    ]);
  });

  it('names a bad argument', () => {
    const make = (write, options?) => () =>
      TestBed.runInInjectionContext(() => action(write, options));
    expect(make(of(1))).toThrowError(/needs a function that starts the write/);
    expect(make(() => of(1), { mesage: '' })).toThrowError(/no option "mesage"/);
    expect(make(() => of(1), { overlap: 'all' })).toThrowError(/'ignore', 'queue' or 'latest'/);
    expect(make(() => of(1), { key: 'id' })).toThrowError(/"key" must be a function/);
  });
});
