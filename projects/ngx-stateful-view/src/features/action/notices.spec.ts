import { Injector, afterNextRender, provideZonelessChangeDetection, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { MatDialog } from '@angular/material/dialog';
import { createApplication } from '@angular/platform-browser';
import { action, stateful } from 'ngx-stateful-view';
import { Subject } from 'rxjs';
import { Backend } from '../../../test-support/backend';
import { settle, sleep, tick, until, useFakeClock } from '../../../test-support/clock';
import { component, render } from '../../../test-support/render';
import { configureStock } from '../../../test-support/stock';

const REFUSED = { status: 400 };
const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
const boxes = () =>
  all('[data-stateful-notice] .box').filter((one) =>
    one.checkVisibility({ visibilityProperty: true }),
  );
const rect = (element: Element) => element.getBoundingClientRect();
const middleOf = (element: Element) => (rect(element).top + rect(element).bottom) / 2;
const marked = () => all('[data-stateful-failed]').map((one) => one.id);
const onPage = () => document.querySelector('body > [data-stateful-notice]')?.textContent;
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

describe('the notice of a failed write', () => {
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

  for (const dir of ['ltr', 'rtl']) {
    it(`is level with its row, points at its button and covers no other, ${dir}`, async () => {
      const view = show(`<div dir="${dir}" style="padding-top: 40px">${ROWS}</div>`);
      await view.fail(0);
      await until(() => Math.abs(middleOf(boxes()[0]) - middleOf(view.button(0))) < 1);
      expect([0, 1, 2].map((id) => takesPointer(view.button(id)))).toEqual([true, true, true]);
      expect(getComputedStyle(boxes()[0], '::before').content).toBe('""');
    });
  }

  for (const align of ['left', 'right']) {
    it(`leaves the other controls of its row free, at the ${align} of the window`, async () => {
      const view = show(
        `<li style="margin-top: 40px; text-align: ${align}"><a href="#">Look</a> <button>Edit</button>
        <button [statefulOverlay]="remove">Delete</button> <button>Copy</button> <a href="#">More</a></li>`,
        {},
      );
      const controls = all('li a, li button');
      await view.fail(undefined);
      await until(() => Math.abs(middleOf(boxes()[0]) - middleOf(controls[2])) < 1);
      expect(controls.map(takesPointer)).toEqual([true, true, true, true, true]);
    });
  }

  it('stands above a form that has controls right below it, and hides none of its fields', async () => {
    const view = show(
      `<form [statefulOverlay]="remove" style="margin: 99px 0 0"><input style="width: 90%" /></form>
      <button style="width: 100%; height: 40px">Save</button>`,
      {},
    );
    await view.fail(undefined);
    await until(() => rect(boxes()[0]).bottom < rect(view.query('form')).top);
    expect(['input', 'button'].map((name) => takesPointer(view.query(name)))).toEqual([true, true]);
  });

  it("leaves a form's Save free where another button follows the form", async () => {
    const view = show(
      `<form [statefulOverlay]="remove" style="margin: 0; padding-top: 200px">
      <button style="width: 100%; height: 40px">Save</button></form>
      <button style="width: 100%; height: 40px; margin-top: 10px">Sign out</button>`,
      {},
    );
    await view.fail(undefined);
    await sleep(100);
    expect([boxes().length, all('form button, form ~ button').map(takesPointer)]).toEqual([
      1,
      [true, true],
    ]);
  });

  it('is in the window for two forms at its top, and outlines the one without focus', async () => {
    const view = show(
      ['remove', 'other']
        .map(
          (name) =>
            `<form [statefulOverlay]="${name}" style="margin: 0; height: 28px"><input /></form>`,
        )
        .join(''),
      {},
    );
    all('form input')[1].focus();
    void view.host.other.run();
    await view.fail(undefined);
    await sleep(100);
    expect(Math.min(...boxes().map((one) => rect(one).top))).toBeGreaterThanOrEqual(0);
    expect(boxes().length).toBeGreaterThan(0);
    expect(all('form').map((one) => getComputedStyle(one).outlineStyle)).toEqual([
      'dashed',
      'none',
    ]);
  });

  it('is one for all rows, is at rest, and goes where the visitor looks', async () => {
    const view = show(`<p style="height: 20px"></p>${ROWS}`);
    await view.fail(0, 1);
    await sleep(100);
    const before = rect(boxes()[0]);
    renderAgain();
    await sleep(50);
    expect([boxes().length, marked(), rect(boxes()[0])]).toEqual([1, ['0', '1'], before]);
    expect([0, 2].map((id) => getComputedStyle(view.button(id)).outlineStyle)).toEqual([
      'dashed',
      'none',
    ]);

    const isBy = (id: number) => view.button(id).parentElement!.contains(boxes()[0]);
    view.button(0).dispatchEvent(new Event('pointerenter'));
    await settle();
    expect(isBy(0)).toBeTrue();
    view.button(1).dispatchEvent(new FocusEvent('focusin'));
    await settle();
    expect(isBy(1)).toBeTrue();
    void view.host.remove.run(1);
    await settle();
    expect([isBy(0), marked()]).toEqual([true, ['0']]);
    await backend.fail(REFUSED);
    await view.click('.stateful-dismiss');
    expect([boxes(), marked()]).toEqual([[], []]);
  });

  it('measures no more for 200 failed rows than for two', async () => {
    const view = show(ROWS);
    const ids = [...Array(200).keys()];
    view.host.ids.set(ids);
    await settle();
    const measured = spyOn(Element.prototype, 'getBoundingClientRect').and.callThrough();
    const costs: number[] = [];
    for (const failing of [ids.slice(0, 2), [...ids.slice(2), 1]]) {
      await view.fail(...failing);
      await sleep(100);
      measured.calls.reset();
      renderAgain();
      costs.push(measured.calls.count());
    }
    expect([costs[0] > 0, costs[1], marked().length]).toEqual([true, costs[0], 200]);
  });

  it("waits for the room that another action's takes", async () => {
    const view = show(
      `<p style="height: 40px"></p><li><button [statefulOverlay]="other">Archive</button><button [statefulOverlay]="remove">Delete</button></li>`,
      {},
    );
    void view.host.other.run();
    await view.fail(undefined);
    await until(() => boxes().length === 1);
    const first = boxes()[0].textContent;
    boxes()[0].querySelector<HTMLElement>('.stateful-dismiss')!.click();
    await settle();
    expect([first, boxes().map((box) => box.textContent)]).toEqual([
      'That did not work.',
      ['Other.'],
    ]);
  });

  it('keeps focus on its cross when it moves on, and gives that back in the end', async () => {
    const view = show(ROWS);
    view.button(0).focus();
    await view.fail(0);
    view.query('.stateful-dismiss').focus();
    await view.fail(2);
    expect(document.activeElement).toBe(
      view.button(2).parentElement!.querySelector('.stateful-dismiss'),
    );
    await view.click('.stateful-dismiss');
    expect(document.activeElement).toBe(view.button(0));
  });

  it('outlines a keyed form that has failed', async () => {
    await show('<form id="a" [statefulOverlay]="remove" [statefulOverlayKey]="1">a</form>').fail(1);
    expect(getComputedStyle(all('#a')[0]).outlineStyle).toBe('dashed');
  });

  it('comes back when a modal dialog closes that nothing with focus has opened', async () => {
    const view = show(`${ROWS}<dialog></dialog>`);
    await view.fail(0);
    view.query<HTMLDialogElement>('dialog').showModal();
    renderAgain();
    await sleep(100);
    expect(boxes()).toEqual([]);
    view.query<HTMLDialogElement>('dialog').close();
    await until(() => boxes().length);
  });

  it('lets the application be destroyed', async () => {
    const application = await createApplication({ providers: [provideZonelessChangeDetection()] });
    const Form = component('<button [statefulOverlay]="save"></button>', () => ({
      save: action(() => Promise.reject(REFUSED)),
    }));
    const form = application.bootstrap(
      Form,
      document.body.appendChild(document.createElement('div')),
    );
    await form.instance.save.run();
    await until(() => boxes().length);
    all('.stateful-dismiss')[0].focus();
    application.destroy();
    await settle();
    expect(boxes()).toEqual([]);
  });

  it('is one of a few where each row has an action of its own', async () => {
    const Row = component(
      '<div style="height: 24px"><button [statefulOverlay]="own" (click)="own.run()">Delete</button></div>',
      () => ({ own: action(() => backend.request$) }),
      { selector: 'app-row' },
    );
    show(
      `<div style="padding-top: 40px">${'<app-row />'.repeat(12)}</div>`,
      {},
      { imports: [Row] },
    );
    for (const button of all('app-row button')) button.click();
    await backend.fail(REFUSED);
    await sleep(100);
    expect([boxes().length > 0 && boxes().length <= 5, marked().length]).toEqual([true, 12]);
    expect(boxes().every((box) => takesPointer(box.lastElementChild!))).toBeTrue();
    for (let closed = 0; closed < 5; closed++) {
      boxes()[0]?.querySelector<HTMLElement>('.stateful-dismiss')!.click();
      await settle();
    }
    expect([boxes(), marked()]).toEqual([[], []]);
  });

  it("paints nothing outside its box, whatever a table's styles say", async () => {
    const view = show(
      `<table>@for (id of ids(); track id) { <tr><td>${BUTTON}</td></tr> }</table>`,
    );
    const style = view.element.appendChild(document.createElement('style'));
    style.textContent =
      'table > :not(caption) > * > * { background: red; box-shadow: 0 0 9px red }';
    await view.fail(0);
    const { backgroundColor, boxShadow } = getComputedStyle(boxes()[0].parentElement!);
    expect([backgroundColor, boxShadow]).toEqual(['rgba(0, 0, 0, 0)', 'none']);
  });

  for (const template of ['<form [statefulOverlay]="remove"><input /></form>', '']) {
    it(`fits the window with 10 kB of words, ${template ? 'by a form' : 'on the page'}`, async () => {
      await show(template, { message: 'Very long. '.repeat(1000) }).fail(undefined);
      await until(() => takesPointer(boxes()[0].lastElementChild!));
      const { top, bottom } = rect(boxes()[0]);
      expect([top >= 0, bottom <= innerHeight]).toEqual([true, true]);
    });
  }

  it('has a line for each message on the page, and stands clear of an outage', async () => {
    const view = show('@for (load of loads; track $index) { <p *statefulView="load"></p> }', {
      message: 'One.',
    });
    void view.host.other.run();
    void view.host.remove.run();
    await backend.fail({ status: 503 });
    await until(() => all('[data-stateful-outage] .box').length);
    await sleep(100);
    expect(boxes()[0].innerText.trim()).toBe('Other.\nOne.');
    const [ours, outage] = [boxes()[0], all('[data-stateful-outage] .box')[0]].map(rect);
    expect(ours.bottom <= outage.top || outage.bottom <= ours.top).toBeTrue();
  });

  it('can be closed while a modal dialog is open, and outlasts that', async () => {
    const view = show('<dialog><button>OK</button></dialog>', {});
    const dialog = view.query<HTMLDialogElement>('dialog');
    dialog.showModal();
    await view.fail(undefined);
    await until(() => takesPointer(boxes()[0].lastElementChild!));
    expect(dialog.querySelector('[role=alert]')!.textContent).toBe('That did not work.');
    dialog.close();
    await until(() => onPage() && takesPointer(boxes()[0].lastElementChild!));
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
    await until(onPage);
    expect(onPage()).toBe('That did not work.');
  });

  for (const [how, close] of Object.entries({
    hidden: 'display: none',
    invisible: 'visibility: hidden',
    'moved aside': 'translate: -100% 0',
    'moved down': 'translate: 0 100vh',
  })) {
    it(`is hidden while its drawer is ${how}`, async () => {
      const view = show('<aside [statefulOverlay]="remove"><input /></aside>', {});
      const open = 'position: fixed; top: 0; left: 0; width: 200px; height: 100px;';
      view.query('aside').style.cssText = open;
      await view.fail(undefined);
      const seen: number[] = [];
      for (const css of [close, '']) {
        view.query('aside').style.cssText = open + css;
        renderAgain();
        seen.push(boxes().length);
      }
      expect(seen).toEqual([0, 1]);
    });
  }

  it("is the page's where its parent does not draw it", async () => {
    const view = show(
      '<div id="grid"><div slot="row" [statefulOverlay]="remove">row</div></div>',
      {},
    );
    const slot = Object.assign(document.createElement('slot'), { name: 'row' });
    view.query('#grid').attachShadow({ mode: 'open' }).append(slot);
    await view.fail(undefined);
    expect([onPage(), boxes().length]).toEqual(['That did not work.', 1]);
  });

  it('does not come back for a row that is rebound and run again in one task', async () => {
    const view = show(ROWS);
    await view.fail(0);
    view.host.ids.set([1, 0, 2]);
    view.fixture.detectChanges();
    void view.host.remove.run(0);
    await settle();
    expect([boxes(), marked()]).toEqual([[], []]);
  });

  describe('on the page', () => {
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
      expect(onPage()).toBe('That did not work.');
      await go('/signed-out');
      expect(onPage()).toBeUndefined();
    });

    it('is up for five seconds in a visible tab first', async () => {
      const hidden = spyOnProperty(document, 'hidden').and.returnValue(true);
      await failAfterLeaving();
      await go('/elsewhere');
      await tick(60_000);
      hidden.and.returnValue(false);
      document.dispatchEvent(new Event('visibilitychange'));
      await tick(4999);
      expect(onPage()).toBe('That did not work.');
      await tick(1);
      expect(onPage()).toBeUndefined();
    });
  });
});
