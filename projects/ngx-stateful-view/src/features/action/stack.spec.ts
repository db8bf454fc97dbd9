import {
  Injector,
  afterNextRender,
  provideZoneChangeDetection,
  provideZonelessChangeDetection,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { MatDialog } from '@angular/material/dialog';
import { createApplication } from '@angular/platform-browser';
import { Router, RouterOutlet, provideRouter } from '@angular/router';
import { action, stateful } from 'ngx-stateful-view';
import { Subject } from 'rxjs';
import { Backend } from '../../../test-support/backend';
import { settle, sleep, tick, until, useFakeClock } from '../../../test-support/clock';
import { component, configure, render } from '../../../test-support/render';
import { configureStock } from '../../../test-support/stock';

const REFUSED = { status: 400 };
const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
const lines = () => all('[data-stateful-notice]');
const texts = () => lines().map((one) => one.textContent);
const crosses = () => all('[data-stateful-notice] [role=button]');
const rect = (element: Element) => element.getBoundingClientRect();
const marked = () => all('[data-stateful-failed]').map((one) => one.id);
function renderAgain() {
  afterNextRender(() => undefined, { injector: TestBed.inject(Injector) });
  TestBed.tick();
}
function takesPointer(element: Element) {
  const { x, y, width, height } = rect(element);
  return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
}

const BUTTON = `<button [id]="id" [statefulOverlay]="remove" [statefulOverlayKey]="id" (click)="remove.run(id)">Delete</button>`;
const ROWS = `@for (id of ids(); track $index) { <div style="height: 40px; width: 200px">Wine {{ id }} ${BUTTON}</div> }`;

describe('the stack of failed writes', () => {
  let backend: Backend<unknown>;
  beforeEach(() => {
    backend = new Backend();
    configureStock({ animated: false, onError: () => undefined });
  });

  function show(template: string, options: object = { key: (id) => id }, metadata = {}) {
    const view = render(
      `<div style="position: fixed; inset: 0; overflow: auto">${template}</div>`,
      () => ({
        ids: signal([0, 1, 2]),
        remove: action<[number?], unknown>(() => backend.request$, options),
        other: action(() => backend.request$, { message: 'Other.' }),
        loads: [0, 1].map(() => stateful(backend.request$)),
      }),
      metadata,
    );
    async function fail(...ids: (number | undefined)[]) {
      for (const id of ids) void view.host.remove.run(id);
      await backend.fail(REFUSED);
    }
    return { ...view, fail, button: (id: number) => document.getElementById(`${id}`)! };
  }

  const LABELLED = { key: (id) => id, label: (id) => `Wine ${id}`, message: 'No.' };
  const isAtTop = () => rect(lines()[0]).top < innerHeight / 2;

  it('ends a line when a new component has run the same write for the same record', async () => {
    const first = show(ROWS, LABELLED);
    await first.fail(0, 1);
    first.fixture.destroy();
    const { remove, other } = show(ROWS, LABELLED).host;
    void remove.run(1);
    void remove.run(2);
    void other.run();
    await backend.reply('done');
    expect(texts()).toEqual(['Wine 0: No.']);
  });

  it("ends a line that came after its dialog had closed, and keeps another record's", async () => {
    const open = () => show('', { label: (id) => id && `Wine ${id}`, message: 'No.' });
    const first = open();
    await first.fail(1);
    first.fixture.destroy();
    const second = open();
    void second.host.remove.run();
    second.fixture.destroy();
    const third = open();
    await backend.fail(REFUSED);
    expect(texts()).toEqual(['Wine 1: No.', 'No.']);
    void third.host.remove.run();
    await backend.reply('done');
    expect(texts()).toEqual(['Wine 1: No.']);
  });

  it('keeps a line when another action with the same code runs in a new component', async () => {
    const make = () => action(() => backend.request$, { message: 'No.', owner: () => 1 });
    const open = () => render('', () => ({ save: make(), star: make() }));
    const first = open();
    void first.host.save.run();
    await backend.fail(REFUSED);
    first.fixture.destroy();
    const { save, star } = open().host;
    void star.run();
    await backend.reply('done');
    expect(texts()).toEqual(['No.']);
    void save.run();
    await backend.reply('done');
    expect(texts()).toEqual([]);
  });

  it("ends a page's line on a later visit, and keeps that of a component which names no record", async () => {
    const saves: { run(): unknown }[] = [];
    const saving = (message: string) => () => {
      saves.push(action(() => backend.request$, { message }));
      return {};
    };
    const Row = component('', saving('Row.'), { selector: 'app-row' });
    const Page = component('<app-row />', saving('Page.'), { imports: [Row] });
    configure(
      provideRouter([
        { path: 'page', loadComponent: () => Page },
        { path: 'other', children: [] },
      ]),
    );
    render('<router-outlet />', {}, { imports: [RouterOutlet] });
    async function visitAndSave() {
      for (const url of ['/other', '/page'])
        await TestBed.inject(Router).navigateByUrl(url, { skipLocationChange: true });
      await settle();
      for (const save of saves.splice(0)) void save.run();
    }
    await visitAndSave();
    await backend.fail(REFUSED);
    expect(texts()).toEqual(['Page.', 'Row.']);
    await visitAndSave();
    await backend.reply('done');
    expect(texts()).toEqual(['Row.']);
  });

  it('has one line for one message, which ends when each of its rows has run again', async () => {
    const view = show(ROWS);
    await view.fail(0, 1);
    expect([texts(), marked(), isAtTop()]).toEqual([['That did not work.'], ['0', '1'], false]);
    expect([0, 2].map((id) => getComputedStyle(view.button(id)).outlineStyle)).toEqual([
      'solid',
      'none',
    ]);
    void view.host.remove.run(1);
    await settle();
    expect([lines().length, marked()]).toEqual([1, ['0']]);
    void view.host.remove.run(0);
    await settle();
    expect([all('ngx-stateful-stack'), marked()]).toEqual([[], []]);
  });

  it('marks a form on its submit button, and any other region as a whole', async () => {
    const bound = '[statefulOverlay]="remove"';
    const view = show(`<form ${bound}><button>Save</button></form><p ${bound}>Row</p>`, {});
    await view.fail(undefined);
    const outlines = ['form', 'button', 'p'].map(
      (one) => getComputedStyle(view.query(one)).outlineStyle,
    );
    expect(outlines).toEqual(['none', 'solid', 'solid']);
  });

  it('announces the same message again for another row', async () => {
    const view = show(ROWS);
    await view.fail(0);
    const [first] = all('[role=alert]');
    await view.fail(1);
    expect(all('[role=alert]').map((one) => one === first)).toEqual([false]);
  });

  it('shows the latest five, and the older ones as those are closed', async () => {
    const view = show(ROWS, LABELLED);
    await view.fail(0, 1, 2, 3, 4, 5);
    expect(texts()).toEqual([1, 2, 3, 4, 5].map((id) => `Wine ${id}: No.`));
    crosses()[0].click();
    await settle();
    expect([texts()[0], lines().length, marked()]).toEqual(['Wine 0: No.', 5, ['0', '2']]);
  });

  it('marks a row that is drawn anew, or bound to another element', async () => {
    const view = show(ROWS);
    await view.fail(0);
    const seen: unknown[] = [];
    for (const ids of [[], [1, 0], [0, 1]]) {
      view.host.ids.set(ids);
      await settle();
      seen.push([lines().length, marked()]);
    }
    expect(seen).toEqual([
      [1, []],
      [1, ['0']],
      [1, ['0']],
    ]);
  });

  it('keeps focus among its crosses, and gives it back in the end', async () => {
    const view = show(ROWS, LABELLED);
    view.button(0).focus();
    await view.fail(0, 1);
    crosses()[1].focus();
    crosses()[1].click();
    await settle();
    expect(document.activeElement).toBe(crosses()[0]);
    crosses()[0].click();
    await settle();
    expect(document.activeElement).toBe(view.button(0));
  });

  for (const [what, type, first, second] of [
    ['a double click', MouseEvent, { detail: 1 }, { detail: 2 }],
    ['a held Enter', KeyboardEvent, { key: 'Enter' }, { key: 'Enter', repeat: true }],
  ] as const) {
    it(`only closes for ${what} on its cross`, async () => {
      const view = show(ROWS);
      const press = (target: Element, init: object) =>
        target.dispatchEvent(
          new type('key' in init ? 'keydown' : 'click', {
            bubbles: true,
            cancelable: true,
            ...init,
          }),
        );
      await view.fail(0);
      press(crosses()[0], first);
      await settle();
      expect([press(view.button(0), second), lines(), backend.live]).toEqual([false, [], 0]);
      expect(press(view.button(0), first)).toBeTrue();
    });
  }

  const LOW = 'position: fixed; bottom: 20px; left: 45%';

  it('goes to the top, below a header, while it would cover the focused control', async () => {
    const view = show(`<header style="height: 40px"></header><input style="${LOW}" />${ROWS}`);
    await view.fail(0);
    view.query('input').focus();
    await until(isAtTop);
    expect(rect(lines()[0]).top).toBeGreaterThan(40);
    view.button(1).focus();
    await until(() => !isAtTop());
  });

  for (const failed of [
    `<button [statefulOverlay]="remove" style="${LOW}">Save</button>`,
    `<form [statefulOverlay]="remove" style="height: 100%"><button style="${LOW}">Save</button></form>`,
  ]) {
    it(`leaves the button free in ${failed}`, async () => {
      const view = show(failed, {});
      await view.fail(undefined);
      expect([isAtTop(), takesPointer(view.query('button'))]).toEqual([true, true]);
    });
  }

  it('stands above a tab bar', async () => {
    const view = show(
      '<div id="bar" style="position: fixed; inset: auto 0 0; height: 56px"></div>',
    );
    await view.fail(0);
    expect(isAtTop()).toBeFalse();
    expect(rect(lines()[0]).bottom).toBeLessThan(rect(view.query('#bar')).top);
  });

  it('measures no more for 200 failed rows than for 50', async () => {
    const view = show(ROWS);
    const ids = [...Array(200).keys()];
    view.host.ids.set(ids);
    await settle();
    const measured = spyOn(Element.prototype, 'getBoundingClientRect').and.callThrough();
    const costs: number[] = [];
    for (const failing of [ids.slice(0, 50), ids.slice(50)]) {
      await view.fail(...failing);
      measured.calls.reset();
      renderAgain();
      costs.push(measured.calls.count());
    }
    expect([costs[0] > 0, costs[1], marked().length]).toEqual([true, costs[0], 200]);
  });

  it('lets the application be destroyed', async () => {
    const provide = 'Zone' in window ? provideZoneChangeDetection : provideZonelessChangeDetection;
    const application = await createApplication({ providers: [provide()] });
    const Form = component('<button [statefulOverlay]="save"></button>', () => ({
      save: action(() => Promise.reject(REFUSED)),
    }));
    const form = application.bootstrap(
      Form,
      document.body.appendChild(document.createElement('div')),
    );
    await form.instance.save.run();
    await until(() => lines().length);
    all('.stateful-dismiss')[0].focus();
    application.destroy();
    await settle();
    expect(lines()).toEqual([]);
  });

  it('fits the window with five long lines, each with its cross in reach', async () => {
    const view = show('', { ...LABELLED, message: 'Very long.\n'.repeat(10_000) });
    await view.fail(0, 1, 2, 3, 4);
    expect(crosses().map(takesPointer)).toEqual([true, true, true, true, true]);
    expect(texts()[0].length).toBeLessThan(320);
    expect([rect(lines()[0]).top >= 0, rect(lines()[4]).bottom <= innerHeight]).toEqual([
      true,
      true,
    ]);
  });

  it('stands clear of an outage', async () => {
    const view = show('@for (load of loads; track $index) { <p *statefulView="load"></p> }');
    void view.host.remove.run();
    await backend.fail({ status: 503 });
    await until(() => all('[data-stateful-outage]').length);
    await until(() => rect(lines()[0]).bottom <= rect(all('[data-stateful-outage]')[0]).top);
    expect(isAtTop()).toBeFalse();
  });

  const inReach = () => until(() => takesPointer(crosses()[0]));

  it('is in reach through two modal dialogs, also once focus is lost', async () => {
    const view = show('<dialog><button>OK</button></dialog>'.repeat(3), {});
    const [first, second, third] = all('dialog') as HTMLDialogElement[];
    first.showModal();
    await view.fail(undefined);
    expect([takesPointer(crosses()[0]), first.contains(lines()[0])]).toEqual([true, true]);
    third.showModal();
    second.showModal();
    second.querySelector('button')!.remove();
    await until(() => second.contains(lines()[0]));
    for (const dialog of [second, third, first]) {
      dialog.close();
      await until(() => !dialog.contains(lines()[0]));
      await inReach();
    }
  });

  it('is in reach in the dialog of a web component', async () => {
    const view = show('<div id="kit"><button>OK</button></div>', {});
    const root = view.query('#kit').attachShadow({ mode: 'open' });
    root.innerHTML = '<dialog><slot></slot></dialog>';
    root.querySelector('dialog')!.showModal();
    await view.fail(undefined);
    expect([takesPointer(crosses()[0]), view.query('#kit').contains(lines()[0])]).toEqual([
      true,
      true,
    ]);
  });

  it('stays outside a popover and an inert page, and lets the popover open again', async () => {
    const view = show(
      '<main><dialog popover><button autofocus [statefulOverlay]="remove">OK</button></dialog></main>',
      {},
    );
    const popover = view.query('dialog');
    popover.showPopover();
    await view.fail(undefined);
    expect(popover.contains(lines()[0])).toBeFalse();
    popover.hidePopover();
    popover.showPopover();
    view.query('main').inert = true;
    await sleep(20);
    expect([popover.matches(':popover-open'), takesPointer(crosses()[0])]).toEqual([true, true]);
  });

  it('is inside the focus trap of a Material dialog', async () => {
    const view = show('', {});
    const dialog = TestBed.inject(MatDialog).open(
      component('<button id="ok">OK</button>', () => ({})),
    );
    await until(
      () => document.activeElement!.id === 'ok' && all('.cdk-overlay-backdrop-showing').length,
    );
    await view.fail(undefined);
    await until(() => all('mat-dialog-container [data-stateful-notice]').length);
    dialog.close();
    await until(() => all('body > ngx-stateful-stack').length);
    expect(takesPointer(crosses()[0])).toBeTrue();
  });

  describe('after a navigation', () => {
    useFakeClock();
    const address = location.href;
    afterEach(() => history.replaceState(null, '', address));

    async function failAfterLeaving() {
      const reply = new Subject();
      const view = render('', () => ({ save: action(() => reply) }));
      void view.host.save.run();
      view.fixture.destroy();
      reply.error(REFUSED);
      await settle();
    }
    const go = (url: string) => (history.replaceState(null, '', url), renderAgain(), settle());

    it('ends with its path, but not with a query', async () => {
      await failAfterLeaving();
      await tick(60_000);
      await go('?page=2');
      await tick(60_000);
      expect(lines().length).toBe(1);
      await go('/signed-out');
      await tick(5000);
      expect(lines()).toEqual([]);
    });

    it('is up for five seconds in a visible tab first', async () => {
      const hidden = spyOnProperty(document, 'hidden').and.returnValue(true);
      await failAfterLeaving();
      await go('/elsewhere');
      await tick(60_000);
      hidden.and.returnValue(false);
      document.dispatchEvent(new Event('visibilitychange'));
      await tick(4999);
      expect(lines().length).toBe(1);
      await tick(1);
      expect(lines()).toEqual([]);
    });
  });
});
