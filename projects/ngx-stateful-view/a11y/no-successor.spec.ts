import { MATERIAL_ANIMATIONS } from '@angular/material/core';
import { MatSelectModule } from '@angular/material/select';
import { Result, stateful } from 'ngx-stateful-view';
import { Backend } from '../test-support/backend';
import { settle, tick, useFakeClock } from '../test-support/clock';
import { configure, render } from '../test-support/render';
import { configureStock } from '../test-support/stock';

describe('focus on the Retry of a view that has no successor', () => {
  useFakeClock();
  let backend: Backend<unknown>;
  beforeEach(() => {
    backend = new Backend();
    configureStock();
    configure({ provide: MATERIAL_ANIMATIONS, useValue: { animationsDisabled: true } });
  });

  const OWN = `<ng-template #own let-reload="reload">
    @if (true) { <button (click)="reload()">Again</button> }</ng-template>`;
  const unlessLoaded = (view) => `@if (load.state() !== 'content') { ${view} }`;
  const VIEW = '<ng-container *statefulView="load" />';

  async function fail(template: string) {
    const view = render(template + OWN, () => ({ load: stateful(backend.request$) }), {
      imports: [MatSelectModule],
    });
    await backend.fail('x');
    return view;
  }

  async function retry(button: HTMLElement, wait: number) {
    button.focus();
    button.click();
    await tick(wait);
  }

  for (const wait of [0, 1000]) {
    for (const inPanel of [
      VIEW,
      unlessLoaded(VIEW),
      `@if (load.state() === 'error') { ${VIEW} }`,
      '<ng-container *statefulView="load; error: own" />',
    ]) {
      it(`goes back to the select after ${wait} ms, from ${inPanel}`, async () => {
        const view = await fail(`<mat-select>
          <mat-option>None</mat-option>
          @for (grape of load.value(); track grape) { <mat-option>{{ grape }}</mat-option> }
          ${inPanel}</mat-select>`);
        view.query('mat-select').focus();
        await view.click('.mat-mdc-select-trigger');
        await retry(document.querySelector('[role=listbox] button')!, wait);
        await backend.reply(['Syrah']);
        expect(document.querySelectorAll('mat-option').length).toBe(2);
        expect(document.activeElement).toBe(view.query('mat-select'));
      });
    }

    for (const [what, template, reply] of [
      ['is removed', unlessLoaded(VIEW), ['Syrah']],
      ['ends idle', '<p *statefulView="load"></p>', Result.idle()],
    ] as const) {
      it(`goes back to the field before it after ${wait} ms, if it ${what}`, async () => {
        const view = await fail(`<input />${template}`);
        view.query('input').focus();
        await retry(view.query('button'), wait);
        await backend.reply(reply);
        expect(document.activeElement).toBe(view.query('input'));
      });
    }
  }

  for (const template of [VIEW, '<p [statefulOverlay]="load">rows</p>']) {
    it(`stays in ${template} when a quick 404 takes Retry away`, async () => {
      const view = await fail(template);
      await retry(view.query('button'), 0);
      await backend.fail({ status: 404 });
      expect(document.activeElement?.textContent).toBe('This could not be found.');
      expect(document.activeElement).not.toBe(document.body);
    });
  }

  it('does not go back once the visitor has left the view', async () => {
    const view = await fail(`<input />${unlessLoaded(VIEW)}`);
    view.query('input').focus();
    await retry(view.query('button'), 1000);
    (document.activeElement as HTMLElement).blur();
    await settle();
    await backend.reply(['Syrah']);
    expect(document.activeElement).toBe(document.body);
  });
});
