import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { MatMenuModule } from '@angular/material/menu';
import { Router, RouterLink, provideRouter } from '@angular/router';
import { stateful } from 'ngx-stateful-view';
import { Backend } from '../../../test-support/backend';
import { settle } from '../../../test-support/clock';
import { configure, render } from '../../../test-support/render';
import { configureStock } from '../../../test-support/stock';

@Component({ template: '' })
class Detail {}

describe('a press on a built-in control', () => {
  const REGION = '<div *statefulView="load" style="width: 500px; height: 200px"></div>';
  const RETRY = 'ngx-stateful-view button, ngx-stateful-notice button';
  const DISMISS = 'ngx-stateful-notice [role=button]';
  let backend: Backend;
  let heard: string[];
  beforeEach(() => {
    backend = new Backend();
    heard = [];
    configureStock({ animated: false, loading: { after: 0 } });
    configure(provideRouter([{ path: 'detail', component: Detail }]));
  });

  const show = (template: string) =>
    render(template, () => ({ load: stateful(backend.request$), heard }), {
      imports: [RouterLink, MatMenuModule],
    });
  const failLoad = () => backend.fail('x');
  async function failRefresh(view) {
    await backend.reply('a');
    view.host.load.reload();
    await backend.fail('x');
  }

  for (const [name, fail] of Object.entries({ 'a view': failLoad, 'a notice': failRefresh })) {
    describe(`in ${name}`, () => {
      it('does not open the clickable row around it, by mouse or by key', async () => {
        const view = show(`
          <div style="cursor: pointer" (click)="heard.push('click')" (keydown)="heard.push($event.key)">
            ${REGION}
          </div>`);
        await fail(view);
        for (const key of ['Enter', ' ', 'Escape']) {
          const event = new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true });
          expect(view.query(RETRY).dispatchEvent(event)).toBeTrue();
        }
        await view.click(RETRY);
        expect(backend.live).toBe(1);
        expect(heard).toEqual(['Escape']);
      });

      it('does not follow the routerLink of a card', async () => {
        const view = show(`<div [routerLink]="['/detail']">${REGION}</div>`);
        await fail(view);
        await view.click(RETRY);
        expect(backend.live).toBe(1);
        expect(TestBed.inject(Router).url).toBe('/');
      });

      it('leaves a Material menu open', async () => {
        const view = show(`
          <button [matMenuTriggerFor]="menu">Open</button>
          <mat-menu #menu (closed)="heard.push('closed')">${REGION}</mat-menu>`);
        await view.click();
        await fail(view);
        document.querySelector<HTMLElement>(RETRY)!.click();
        await settle();
        expect(backend.live).toBe(1);
        expect(heard).toEqual([]);
      });

      it('is heard by an ancestor that is not clickable itself', async () => {
        const view = show(`<div (click)="heard.push('click')">${REGION}</div>`);
        await fail(view);
        await view.click(RETRY);
        expect(heard).toEqual(['click']);
      });
    });
  }

  it('closes a notice without following the routerLink around it', async () => {
    const view = show(`<div [routerLink]="['/detail']">${REGION}</div>`);
    await failRefresh(view);
    await view.click(DISMISS);
    expect(view.query(DISMISS)).toBeNull();
    expect(TestBed.inject(Router).url).toBe('/');
  });
});
