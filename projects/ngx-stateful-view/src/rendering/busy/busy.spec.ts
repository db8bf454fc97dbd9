import { ChangeDetectorRef, inject, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { MatButtonModule } from '@angular/material/button';
import { StatefulViewScope } from 'ngx-stateful-view';
import { trackAnnouncements } from '../../../test-support/announcements';
import { Backend } from '../../../test-support/backend';
import { settle, tick, useFakeClock } from '../../../test-support/clock';
import { render, takeMessages } from '../../../test-support/render';
import { configureStock } from '../../../test-support/stock';

/** Whether a click gets no further. */
const isBusy = (element: Element) =>
  !element.dispatchEvent(
    new MouseEvent('click', { bubbles: true, cancelable: true, composed: true }),
  );

describe('a busy overlay', () => {
  useFakeClock();
  beforeEach(() => configureStock({ animated: false, hasContent: (value) => value.length > 0 }));

  /** `save` raises the flag in a signal, and in a plain field. */
  function renderForm(template: string) {
    const saves: string[] = [];
    const view = render(
      template,
      () => {
        const changes = inject(ChangeDetectorRef);
        const state = { plain: false, saving: signal<boolean | null>(null) };
        const setBusy = (busy: boolean) => {
          state.plain = busy;
          state.saving.set(busy);
          changes.markForCheck();
        };
        return { state, setBusy, save: (by: string) => (saves.push(by), setBusy(true)) };
      },
      { imports: [MatButtonModule] },
    );
    return { ...view, saves };
  }
  const SUBMIT = `(submit)="save('submit'); $event.preventDefault()"`;

  for (const flag of ['state.saving', 'state.saving()', 'state.plain']) {
    const forms = {
      'a form': `<form [statefulOverlay]="${flag}" ${SUBMIT}><button></button></form>`,
      'a submit button': `<form ${SUBMIT}><button matButton [statefulOverlay]="${flag}"></button></form>`,
      'a button with (click)': `<button [statefulOverlay]="${flag}" (click)="save('click')"></button>`,
    };
    for (const [what, template] of Object.entries(forms)) {
      it(`lets one of two clicks through, on ${what} with ${flag}`, async () => {
        const view = renderForm(template);
        await settle();
        view.query('button').click();
        view.query('button').click();
        await settle();
        view.query('button').click();
        view.query<HTMLFormElement>('form')?.requestSubmit();
        expect(view.saves.length).toBe(1);
        view.host.setBusy(false);
        await settle();
        view.query('button').click();
        expect(view.saves.length).toBe(2);
      });
    }

    it(`never stops the submit of the click that has made it busy, with ${flag}`, async () => {
      const view = renderForm(
        `<form ${SUBMIT}><button [statefulOverlay]="${flag}" (click)="save('click')"></button></form>`,
      );
      await view.click();
      expect(view.saves).toEqual(['click', 'submit']);
    });
  }

  it('is at rest when a signal of flags goes to undefined', async () => {
    const view = renderForm('<form [statefulOverlay]="state.saving"></form>');
    view.host.setBusy(true);
    await settle();
    const wasBusy = isBusy(view.query('form'));
    view.host.setBusy(undefined!);
    await settle();
    expect([wasBusy, isBusy(view.query('form'))]).toEqual([true, false]);
  });

  it("leaves the application's own inert alone", async () => {
    const [busy, own] = [signal(false), signal(false)];
    const view = render('<form [statefulOverlay]="busy" [inert]="own()"></form>', { busy, own });
    const inert: boolean[] = [];
    for (const flag of [busy, own, busy, busy, own, busy]) {
      flag.update((value) => !value);
      await settle();
      inert.push(view.query('form').inert);
    }
    expect(inert).toEqual([false, true, true, true, false, false]);
  });

  it('blocks a form at once, dims it after the delay, and has no part in the scope', async () => {
    const view = renderForm(
      '<form [statefulOverlay]="state.saving"><input value="typed" /></form>',
    );
    const form = view.query('form');
    view.host.setBusy(true);
    await settle();
    expect([isBusy(form), getComputedStyle(form).opacity]).toEqual([true, '1']);
    await tick(200);
    expect([
      getComputedStyle(form).opacity,
      view.query('input').checkVisibility({ visibilityProperty: true }),
    ]).toEqual(['0.55', true]);
    expect([
      !!view.query('[data-stateful-view=loading]'),
      TestBed.inject(StatefulViewScope).loading(),
    ]).toEqual([true, 0]);
    view.host.setBusy(false);
    await settle();
    expect([
      isBusy(form),
      getComputedStyle(form).opacity,
      view.query('[data-stateful-view]'),
    ]).toEqual([false, '1', null!]);
  });

  it('leaves focus where it is, or where the application puts it', async () => {
    const view = renderForm(
      '<form [statefulOverlay]="state.plain"><input /><button type="button"></button></form>',
    );
    for (const invalid of [false, true]) {
      view.query('button').focus();
      view.host.setBusy(true);
      await tick(200);
      view.host.setBusy(false);
      if (invalid) view.query('input').focus();
      await settle();
      expect(document.activeElement).toBe(view.query(invalid ? 'input' : 'button'));
    }
    expect(Object.hasOwn(view.query('input'), 'focus')).toBeFalse();
  });

  it('keeps the size, name and focus of a MatButton, which is aria-disabled throughout', async () => {
    const announced = trackAnnouncements();
    const view = renderForm(
      '<button matButton="filled" [statefulOverlay]="state.saving() ?? true">Save</button>',
    );
    const button = view.query('button');
    button.focus();
    const size = button.getBoundingClientRect();
    expect([button.ariaDisabled, !!view.query('ngx-stateful-spinner')]).toEqual(['true', false]);
    await tick(200);
    expect([button.ariaDisabled, !!view.query('ngx-stateful-spinner')]).toEqual(['true', true]);
    expect([button.getBoundingClientRect(), view.text(), document.activeElement]).toEqual([
      size,
      'Save',
      button,
    ]);
    await tick(1000);
    expect(announced.length).toBe(1);
    view.host.setBusy(false);
    await settle();
    expect([button.ariaDisabled, !!view.query('ngx-stateful-spinner')]).toEqual([null, false]);
  });

  it('reports a source on a button once, and does not run it', async () => {
    const backend = new Backend();
    const view = render('<button [statefulOverlay]="write">Save</button>', {
      write: backend.request$,
    });
    await tick(200);
    await view.click();
    expect(takeMessages()).toEqual([jasmine.stringContaining('takes an action or a boolean')]);
    expect([backend.requests, view.text(), isBusy(view.query('button'))]).toEqual([
      0,
      'Save',
      false,
    ]);
  });

  it('covers a link that gets a source, like any region', async () => {
    const backend = new Backend();
    const source = signal<unknown>(null);
    const view = render('<a [statefulOverlay]="source()">Merlot</a>', { source });
    source.set(backend.request$);
    await tick(200);
    expect([view.query('a').inert, !!view.query('[data-stateful-view=loading]')]).toEqual([
      true,
      true,
    ]);
    await backend.fail({ status: 503 });
    TestBed.inject(StatefulViewScope).retry();
    expect(backend.requests).toBe(2);
  });

  for (const button of [
    '<button ~>Save it</button>',
    '<button ~ style="position: absolute; left: 90px">Save it</button>',
    '<a ~>Save it</a>',
    '<a matButton ~>Save it</a>',
  ]) {
    it(`centres the spinner on ${button}, which stays where it is`, async () => {
      const view = renderForm(
        `<p>Then ${button.replace('~', 'id="b" [statefulOverlay]="state.saving"')}</p>`,
      );
      const box = view.query('#b').getBoundingClientRect();
      view.host.setBusy(true);
      await tick(200);
      const { x, y, width, height } = view.query('ngx-stateful-spinner').getBoundingClientRect();
      expect(view.query('#b').getBoundingClientRect()).toEqual(box);
      expect(x + width / 2).toBeCloseTo(box.x + box.width / 2, -0.3);
      expect(y + height / 2).toBeCloseTo(box.y + box.height / 2, -0.3);
    });
  }
});
