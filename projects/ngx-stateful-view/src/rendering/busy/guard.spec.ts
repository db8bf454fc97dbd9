import {
  ApplicationRef,
  CUSTOM_ELEMENTS_SCHEMA,
  ViewEncapsulation,
  effect,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { MatButtonModule } from '@angular/material/button';
import { MatMenuModule } from '@angular/material/menu';
import { settle, tick, useFakeClock } from '../../../test-support/clock';
import { component, render } from '../../../test-support/render';
import { configureStock } from '../../../test-support/stock';

/** Returns whether the browser would still do its default. */
function fire(target: Element, type: string, init = {}) {
  const Type = type.startsWith('key') ? KeyboardEvent : MouseEvent;
  return target.dispatchEvent(
    new Type(type, { bubbles: true, cancelable: true, composed: true, ...init }),
  );
}

describe('what is busy', () => {
  useFakeClock();
  beforeEach(() => configureStock());

  async function show(template: string, metadata = {}) {
    const [busy, heard] = [signal(true), [] as string[]];
    const hear = (what) => (heard.push(what), false);
    const view = render(
      template,
      { busy, hear, field: new FormControl(''), off: signal(false) },
      {
        imports: [MatButtonModule, MatMenuModule, ReactiveFormsModule],
        schemas: [CUSTOM_ELEMENTS_SCHEMA],
        ...metadata,
      },
    );
    await settle();
    return { ...view, busy, heard };
  }

  for (const type of [
    'mousedown',
    'click',
    'dblclick',
    'keydown',
    'keyup',
    'beforeinput',
    'paste',
    'cut',
    'drop',
  ]) {
    it(`takes no ${type}, which reaches nothing around it either`, async () => {
      const view = await show('<section><form [statefulOverlay]="busy"><input /></form></section>');
      view.query('section').addEventListener(type, () => view.heard.push(type), true);
      expect([fire(view.query('input'), type, { key: 'a' }), view.heard]).toEqual([false, []]);
      view.busy.set(false);
      await settle();
      expect([fire(view.query('input'), type, { key: 'a' }), view.heard]).toEqual([true, [type]]);
    });
  }

  it("leaves Tab, Escape, the browser's shortcuts and scrolling alone", async () => {
    const view = await show(
      `<form [statefulOverlay]="busy" (keydown)="hear($event.key) || true"><input /></form>`,
    );
    const keys = [{ key: 'Tab' }, { key: 'Escape' }, { key: 'F5' }, { key: 's', ctrlKey: true }];
    expect(keys.map((key) => fire(view.query('input'), 'keydown', key))).toEqual([
      true,
      true,
      true,
      true,
    ]);
    expect([fire(view.query('input'), 'touchstart'), view.heard]).toEqual([
      true,
      ['Tab', 'Escape'],
    ]);
  });

  it('lets a press end that began before', async () => {
    const view = await show(`<div [statefulOverlay]="busy" (pointerup)="hear('up')"></div>`);
    view.busy.set(false);
    await settle();
    for (let press = 0; press < 2; press++) {
      fire(view.query('div'), 'pointerdown');
      view.busy.set(true);
      fire(view.query('div'), 'pointerup');
    }
    expect(view.heard).toEqual(['up']);
  });

  it('keeps focus in a field, which does not become touched', async () => {
    const view = await show('<div [statefulOverlay]="busy"><input [formControl]="field" /></div>');
    view.query('input').focus();
    await tick(1000);
    expect([document.activeElement, view.host.field.touched]).toEqual([view.query('input'), false]);
  });

  it('gives focus back to a control that the application has disabled meanwhile', async () => {
    const view = await show(
      '<form [statefulOverlay]="busy"><button [disabled]="busy()"></button></form>',
    );
    view.busy.set(false);
    await settle();
    view.query('button').focus();
    view.busy.set(true);
    await settle();
    view.query('button').blur();
    view.busy.set(false);
    await settle();
    expect(document.activeElement).toBe(view.query('button'));
  });

  it('takes the pointer itself, so that a second click cannot fall through', async () => {
    const view = await show(
      `<form [statefulOverlay]="busy" style="position: fixed; inset: 0"></form>`,
    );
    for (const ms of [0, 200]) {
      await tick(ms);
      expect(document.elementFromPoint(innerWidth / 2, innerHeight / 2)).toBe(view.query('form'));
    }
  });

  it('takes one Enter of two on a plain field', async () => {
    const state = { saving: false, saves: 0 };
    const view = render(
      `<div role="button" [statefulOverlay]="state.saving" (keydown.enter)="state.saves = state.saves + 1; state.saving = true">Save</div>`,
      { state },
    );
    await settle();
    for (let press = 0; press < 2; press++) fire(view.query('div'), 'keydown', { key: 'Enter' });
    expect(state.saves).toBe(1);
  });

  it('opens no menu by ArrowDown', async () => {
    const view = await show(
      `<button [statefulOverlay]="busy" (keydown.arrowdown)="hear('open')"></button>`,
    );
    fire(view.query('button'), 'keydown', { key: 'ArrowDown' });
    expect(view.heard).toEqual([]);
  });

  it('lets another button submit, unless it is a submit button itself', async () => {
    for (const [type, submits] of [
      ['button', ['submit']],
      ['submit', []],
    ] as const) {
      const view = await show(
        `<form (submit)="hear('submit')"><button type="${type}" [statefulOverlay]="busy"></button><button id="other"></button></form>`,
      );
      await view.click('#other');
      view.query<HTMLFormElement>('form').requestSubmit();
      expect(view.heard).toEqual([...submits]);
    }
  });

  it('stops a submit inside a shadow root', async () => {
    const view = await show(
      `<form (submit)="hear('submit')"><button [statefulOverlay]="busy"></button></form>`,
      {
        encapsulation: ViewEncapsulation.ShadowDom,
      },
    );
    const form = view.element.shadowRoot!.querySelector('form')!;
    form.requestSubmit();
    view.busy.set(false);
    await settle();
    form.requestSubmit();
    expect(view.heard).toEqual(['submit']);
  });

  it("leaves a button's position and pseudo-elements to the application", async () => {
    const view = await show(`<button [statefulOverlay]="busy">Save</button>`, {
      styles: `@layer utilities { button { position: fixed; right: 9px; bottom: 9px } button::after { content: '!' } }`,
    });
    const before = view.query('button').getBoundingClientRect();
    await tick(200);
    expect(view.query('button').getBoundingClientRect()).toEqual(before);
    expect(getComputedStyle(view.query('button'), '::after').content).toBe('"!"');
    const spinner = view.query('ngx-stateful-spinner').getBoundingClientRect();
    expect(spinner.left + spinner.right).toBeCloseTo(before.left + before.right, 0);
    expect(spinner.top + spinner.bottom).toBeCloseTo(before.top + before.bottom, 0);
  });

  it('is a button if it is a component of one button', async () => {
    const Wrapper = component('<button>Save</button>', () => ({}), { selector: 'app-button' });
    const view = await show('<app-button [statefulOverlay]="busy" />', { imports: [Wrapper] });
    await tick(200);
    expect([view.query('button').ariaDisabled, view.query('ngx-stateful-overlay')]).toEqual([
      'true',
      null!,
    ]);
  });

  it('leaves aria-disabled on a MatButton that is disabled as its save ends', async () => {
    const view = await show(
      '<button matButton disabledInteractive [disabled]="off()" [statefulOverlay]="busy"></button>',
    );
    view.busy.set(false);
    view.host.off.set(true);
    await settle();
    expect(view.query('button').ariaDisabled).toBe('true');
  });

  it('leaves a modal dialog usable that has been opened inside it', async () => {
    const view = await show(
      `<div [statefulOverlay]="busy"><dialog><button (click)="hear('ok')"></button></dialog></div>`,
    );
    view.query<HTMLDialogElement>('dialog').showModal();
    await view.click();
    view.query<HTMLDialogElement>('dialog').close();
    expect(view.heard).toEqual(['ok']);
  });

  it('with insets, leaves usable what is not covered', async () => {
    const view =
      await show(`<div [statefulOverlay]="busy" [statefulOverlayLoading]="{ insets: { top: 30 } }">
      <p id="free" style="height: 30px; margin: 0" (click)="hear('free')"></p>
      <p id="covered" style="height: 90px; margin: 0" (click)="hear('covered')"></p></div>`);
    await view.click('#free');
    await view.click('#covered');
    expect(view.heard).toEqual(['free']);
  });

  it('reports no error when an effect clicks a control of a form at rest', async () => {
    const clicked = signal(false);
    const view = render(
      `<form [statefulOverlay]="false"><i (click)="clicked.set(true)"></i><input type="checkbox" /></form>`,
      () => (
        effect(() => clicked() && document.querySelector<HTMLElement>('form input')!.click()),
        { clicked }
      ),
    );
    await settle();
    view.query('i').click();
    TestBed.tick();
    expect(view.query<HTMLInputElement>('input').checked).toBeTrue();
  });

  it('causes one change detection at most for a click on a label, among 200 overlays', async () => {
    const view = render(
      `<form [statefulOverlay]="false"><label><input type="checkbox" /></label>
        @for (row of rows; track $index) { <button [statefulOverlay]="false"></button> }</form>`,
      { rows: Array(200) },
    );
    await settle();
    const ticks = spyOn(TestBed.inject(ApplicationRef), 'tick').and.callThrough();
    view.query('label').click();
    expect(ticks.calls.count()).toBeLessThanOrEqual(1);
  });
});
