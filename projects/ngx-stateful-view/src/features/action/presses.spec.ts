import { ViewEncapsulation } from '@angular/core';
import { MatCheckbox } from '@angular/material/checkbox';
import { action } from 'ngx-stateful-view';
import { of } from 'rxjs';
import { settle } from '../../../test-support/clock';
import { render } from '../../../test-support/render';

/** Returns whether its default is left. Real presses are tested with the manual's recipes. */
function press(target: Element, init: KeyboardEventInit) {
  const options = { bubbles: true, cancelable: true, composed: true, ...init };
  return target.dispatchEvent(
    init.key ? new KeyboardEvent('keydown', options) : new MouseEvent('click', options),
  );
}

for (const encapsulation of [ViewEncapsulation.None, ViewEncapsulation.ShadowDom]) {
  describe(`a write that is answered at once${encapsulation === ViewEncapsulation.None ? '' : ', in a shadow root'},`, () => {
    function show(template: string, overlap?: 'queue' | 'latest') {
      const count = { sent: 0, heard: 0 };
      const write = () => of(++count.sent);
      const { element, host } = render(
        template,
        () => ({ count, save: action(write, { overlap }), other: action(write) }),
        { encapsulation, imports: [MatCheckbox] },
      );
      const query = (selector = '#it') =>
        (element.shadowRoot ?? element).querySelector<HTMLElement>(selector)!;
      return { count, query, save: host.save };
    }
    const BUTTON = '<button id="it" (click)="save.run()"></button>';
    const FORM =
      '<form (submit)="save.run(); $event.preventDefault()"><button id="it"></button></form>';

    for (const [template, writes, overlap] of [
      [FORM, 1],
      [BUTTON, 2],
      ['<i id="it" (click)="save.run()"></i>', 2],
      ['<i id="it" (click)="save.run(); other.run()"></i>', 4],
      ['<i id="it" (click)="$event.detail === 2 ? other.run() : save.run()"></i>', 2],
      ['<i id="it" role="switch" (click)="save.run()"></i>', 3],
      ['<i id="it" aria-pressed="false" (click)="save.run()"></i>', 3],
      ['<input id="it" type="radio" (click)="save.run()" />', 3],
      [BUTTON, 3, 'latest'],
      [FORM, 3, 'queue'],
    ] as const) {
      it(`is sent ${writes} times for a triple click on ${template} ${overlap ?? ''}`, () => {
        const { query, count } = show(template, overlap);
        for (const detail of [1, 2, 3]) press(query(), { detail });
        expect(count.sent).toBe(writes);
        press(query(), { detail: 1 });
        expect(count.sent).toBeGreaterThan(writes);
      });
    }

    it("is sent for both taps on the margin of Material's checkbox", () => {
      const { query, count } = show('<mat-checkbox (change)="save.run()" />');
      for (const detail of [1, 2]) press(query('.mat-mdc-checkbox-touch-target'), { detail });
      expect(count.sent).toBe(2);
    });

    for (const [tag, init, writes, overlap] of [
      ['button', { key: 'Delete' }, 1],
      ['textarea', { key: 'Enter' }, 1],
      ['textarea', { key: 's', ctrlKey: true }, 1],
      ['textarea', { key: 'Delete' }, 3],
      ['select', { key: 'ArrowDown' }, 3],
      ['button', { key: 'ArrowUp' }, 3, 'latest'],
      ['button', { key: 'Enter' }, 1, 'queue'],
    ] as const) {
      it(`is sent ${writes} times for a held ${init.key} in a ${tag} ${overlap ?? ''}`, () => {
        const { query, count } = show(
          `<${tag} id="it" (keydown)="save.run(); count.heard = count.heard + 1"></${tag}>`,
          overlap,
        );
        const defaults = [false, true, true].map((repeat) => press(query(), { ...init, repeat }));
        expect([count, defaults]).toEqual([{ sent: writes, heard: 3 }, [true, true, true]]);
      });
    }

    it('claims no press if a script began it', () => {
      const { query, count, save } = show(`<p></p>${BUTTON}`);
      press(query('p'), { detail: 1 });
      void save.run();
      press(query(), { detail: 2 });
      expect(count.sent).toBe(2);
    });

    it('is sent by a script right after a double click', async () => {
      const { query, count, save } = show(FORM);
      for (const detail of [1, 2]) press(query(), { detail });
      void save.run();
      await settle();
      (query('form') as HTMLFormElement).requestSubmit();
      expect(count.sent).toBe(3);
    });
  });
}
