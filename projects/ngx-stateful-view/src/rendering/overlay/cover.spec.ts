import { signal } from '@angular/core';
import { MatSelect, MatSelectModule } from '@angular/material/select';
import { By } from '@angular/platform-browser';
import { loadEach, stateful } from 'ngx-stateful-view';
import { NEVER, of } from 'rxjs';
import { Backend } from '../../../test-support/backend';
import { settle, until } from '../../../test-support/clock';
import { component, render } from '../../../test-support/render';
import { configureStock } from '../../../test-support/stock';

const isSeen = (element: Element) => element.checkVisibility({ visibilityProperty: true });
function takesPointer(element: Element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
}

describe('the cover of an overlay', () => {
  let backend: Backend<unknown>;
  beforeEach(() => {
    backend = new Backend();
    scrollTo(0, 0);
    configureStock({ animated: false, onError: () => undefined });
  });
  function show(template: string, metadata = {}) {
    const id = signal(1);
    const members = () => ({ id, load: stateful(loadEach(id, () => backend.request$)) });
    return render(`<div style="position: fixed; inset: 0">${template}</div>`, members, metadata);
  }

  for (const insets of ['{ top: 60 }', 'null']) {
    it(`leaves the open panel of a select usable, with the insets ${insets}`, async () => {
      const view = show(
        `<div [statefulOverlay]="load" [statefulOverlayLoading]="{ insets: ${insets} }">
           <mat-select style="height: 60px"><mat-option>Red</mat-option></mat-select><p style="height: 300px">rows</p>
         </div>`,
        { imports: [MatSelectModule] },
      );
      await backend.reply('a');
      view.fixture.debugElement.query(By.directive(MatSelect)).componentInstance.open();
      await settle();
      view.host.id.set(2);
      await backend.reply([]);
      const option = document.querySelector('mat-option')!;
      await until(() => takesPointer(option));
      expect([isSeen(option), isSeen(view.query('p'))]).toEqual([true, false]);
    });
  }

  it('leaves a modal dialog usable that has been opened inside it', async () => {
    const view = show(
      '<div [statefulOverlay]="load"><p>rows</p><dialog><button id="ok">OK</button></dialog></div>',
    );
    await backend.reply('a');
    view.query<HTMLDialogElement>('dialog').showModal();
    view.host.id.set(2);
    await backend.fail('x');
    const ok = view.query('#ok');
    expect([isSeen(ok), takesPointer(ok), document.activeElement, isSeen(view.query('p'))]).toEqual(
      [true, true, ok, false],
    );
  });

  for (const [host, open] of [
    ['div popover', 'showPopover'],
    ['dialog', 'showModal'],
  ]) {
    it(`shows its view and its notice on a <${host}>`, async () => {
      const tag = host.split(' ')[0];
      const view = show(
        `<${host} id="host" [statefulOverlay]="load" style="width: 300px; height: 200px"><p>rows</p></${tag}>`,
      );
      view.query('#host')[open]();
      await backend.fail('x');
      await until(() => takesPointer(view.query('button')));
      expect([isSeen(view.query('button')), isSeen(view.query('p'))]).toEqual([true, false]);
      await view.click();
      await backend.reply('a');
      view.host.load.reload();
      await backend.fail('x');
      await until(() => takesPointer(view.query('button')));
      view.host.id.set(2);
      await backend.reply([]);
      // On a slow machine, the live region has moved into the dialog by now.
      document.querySelector('[aria-live]')?.remove();
      expect(view.text()).toBe('rowsNothing here yet.');
    });
  }

  it('gives projected nodes back when it is destroyed while it loads', async () => {
    const shown = signal(true);
    const Frame = component(
      `@if (shown()) {
         <div [statefulOverlay]="wait" [statefulOverlayLoading]="{ insets: { top: 9 } }" style="padding-top: 20px"><ng-content /></div>
       }`,
      () => ({ shown, wait: NEVER }),
      { selector: 'app-frame' },
    );
    const view = show('<app-frame><p>rows</p></app-frame>', { imports: [Frame] });
    await settle();
    const rows = view.query('p');
    expect(rows.inert).toBeTrue();
    shown.set(false);
    await settle();
    expect(rows.outerHTML).toBe('<p>rows</p>');
  });

  it('hides the record in a card that is a link after a 403', async () => {
    const view = show(
      '<a href="" [statefulOverlay]="load" style="display: block; height: 200px"><h3>Merlot</h3></a>',
    );
    await backend.reply('a');
    view.host.load.reload();
    await backend.fail({ status: 403 });
    expect([isSeen(view.query('h3')), view.query('.stateful-message').textContent]).toEqual([
      false,
      'You do not have access to this.',
    ]);
  });

  it('hides the record when its source becomes null, and not when a flag does', async () => {
    const [source, flag] = [signal<unknown>(of('a')), signal<unknown>(true)];
    const view = render(
      '<div [statefulOverlay]="source()"><b>a</b></div><div [statefulOverlay]="flag()"><i>a</i></div>',
      { source, flag },
    );
    await settle();
    source.set(null);
    flag.set(null);
    await settle();
    expect([isSeen(view.query('b')), isSeen(view.query('i'))]).toEqual([false, true]);
  });
});
