import { signal } from '@angular/core';
import { Backend } from '../../../test-support/backend';
import { settle, tick, useFakeClock } from '../../../test-support/clock';
import { render } from '../../../test-support/render';
import { configureStock } from '../../../test-support/stock';

describe('a busy element', () => {
  useFakeClock();
  beforeEach(() => configureStock());

  async function show(template: string) {
    const [busy, heard] = [signal(true), [] as string[]];
    const view = render(template, { busy, hear: (what) => (heard.push(what), false) });
    await settle();
    return { ...view, busy, heard };
  }

  const BUSY = '[statefulOverlay]="busy"';
  const inForm = (field: string) => `<form ${BUSY}>${field}</form>`;
  const keys: [template: string, key: KeyboardEventInit, outcome: string][] = [
    [inForm('<input id="it" type="search" value="a" />'), { key: 'Escape' }, 'heard'],
    [inForm('<input id="it" type="search" />'), { key: 'Escape' }, 'default heard'],
    [inForm('<select id="it" multiple></select>'), { key: 'a', ctrlKey: true }, ''],
    [inForm('<select id="it"></select>'), { key: 'PageDown' }, ''],
    [inForm('<input id="it" type="number" />'), { key: 'ArrowUp' }, ''],
    [inForm('<input id="it" type="radio" />'), { key: 'ArrowLeft' }, ''],
    [inForm('<input id="it" />'), { key: 'ArrowLeft', altKey: true }, 'default'],
    [inForm('<input id="it" />'), { key: 'd', altKey: true }, 'default'],
    [inForm('<input id="it" />'), { key: 'F3' }, 'default'],
    [inForm('<a id="it" href=""></a>'), { key: ' ' }, 'default'],
    [inForm('<p role="tablist"><b id="it" role="tab"></b></p>'), { key: 'ArrowLeft' }, 'default'],
    [`<button id="it" ${BUSY}></button>`, { key: 'PageDown' }, 'default'],
    [`<button id="it" ${BUSY}></button>`, { key: ' ' }, ''],
    [`<p role="menu"><button id="it" ${BUSY}></button></p>`, { key: 'ArrowDown' }, 'default heard'],
    [
      `<p role="toolbar"><button id="it" aria-haspopup="menu" ${BUSY}></button></p>`,
      { key: 'ArrowDown' },
      'default',
    ],
  ];
  for (const [template, init, outcome] of keys) {
    it(`leaves "${outcome}" of ${JSON.stringify(init)} in ${template}`, async () => {
      const view = await show(template);
      view.element.addEventListener('keydown', () => view.heard.push('heard'));
      const event = new KeyboardEvent('keydown', { bubbles: true, cancelable: true, ...init });
      const keepsDefault = view.query('#it').dispatchEvent(event);
      expect([keepsDefault ? ['default'] : [], view.heard].flat().join(' ')).toBe(outcome);
    });
  }

  for (const [closedby, staysOpen] of [
    ['closerequest', false],
    ['none', true],
  ] as const) {
    it(`leaves Escape in a search field to a dialog with closedby="${closedby}"`, async () => {
      const view = await show(
        `<dialog closedby="${closedby}">${inForm('<input type="search" value="a" />')}</dialog>`,
      );
      const dialog = view.query<HTMLDialogElement>('dialog');
      dialog.showModal();
      view
        .query('input')
        .dispatchEvent(new KeyboardEvent('keydown', { bubbles: true, key: 'Escape' }));
      expect(dialog.open).toBe(staysOpen);
    });
  }

  for (const hidden of [
    'hidden',
    'style="position: absolute; left: -999px"',
    'style="all: unset; width: 1px; display: block"',
  ]) {
    it(`stops the submit of a button with ${hidden}, which only serves Enter`, async () => {
      const view = await show(
        `<form (submit)="hear('submit')"><button type="button" ${BUSY}></button><button id="it" ${hidden}>Go</button></form>`,
      );
      await view.click('#it');
      expect(view.heard).toEqual([]);
    });
  }

  for (const name of ['matches', 'style', 'children']) {
    it(`is a form with a field named "${name}"`, async () => {
      const view = await show(
        `<form ${BUSY} [statefulOverlayLoading]="{ insets: 1 }" (submit)="hear('submit')"><input name="${name}" /><button></button></form>`,
      );
      await tick(200);
      await view.click();
      view.busy.set(false);
      await settle();
      await view.click();
      expect(view.heard).toEqual(['submit']);
    });
  }

  for (const [where, move] of Object.entries({
    'a detached tree': (button: Element) => button.remove(),
    'an iframe': (button: Element) => {
      const frame = button.parentElement!.appendChild(document.createElement('iframe'));
      frame.contentDocument!.body.append(button);
    },
  })) {
    it(`takes no click in ${where}`, async () => {
      const view = await show(`<button ${BUSY} (click)="hear('click')"></button>`);
      const button = view.query('button');
      move(button);
      button.click();
      view.busy.set(false);
      button.click();
      expect(view.heard).toEqual(['click']);
    });
  }

  for (const flag of ['busy', 'busy()']) {
    for (const minimum of [0, 500]) {
      it(`is at rest with ${flag} ${minimum ? 'after its minimum' : 'at once'}`, async () => {
        const view = await show(
          `<button [statefulOverlay]="${flag}" [statefulOverlayLoading]="{ minimum: ${minimum} }" (click)="hear('click')"></button>`,
        );
        await tick(200);
        view.busy.set(false);
        view.query('button').click();
        await tick(500);
        view.query('button').click();
        expect(view.heard.length).toBe(minimum ? 1 : 2);
      });
    }
  }

  it('tells its controller of a flag, and takes a source in its place and back', async () => {
    const backend = new Backend();
    const input = signal<unknown>(true);
    const view = render(
      '<p [statefulOverlay]="input()" #o="statefulOverlay"></p><b>{{ o.controller.state() }}</b>',
      { input },
    );
    const seen: string[] = [];
    for (const step of [
      () => undefined,
      () => input.set(false),
      () => input.set(backend.request$),
      () => backend.fail('x'),
      () => input.set(false),
    ]) {
      await step();
      await settle();
      seen.push(
        `${view.query('b').textContent} ${view.query('p').dataset['statefulOverlay']} ${!!view.query('button')}`,
      );
    }
    expect(seen).toEqual([
      'loading busy false',
      'content  false',
      'loading hidden false',
      'error hidden true',
      'content  false',
    ]);
  });
});
