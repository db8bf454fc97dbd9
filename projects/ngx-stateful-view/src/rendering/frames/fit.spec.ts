import { MatSelectModule } from '@angular/material/select';
import { MatTableModule } from '@angular/material/table';
import { provideStatefulView, stateful, withDefaultViews } from 'ngx-stateful-view';
import { NEVER, throwError } from 'rxjs';
import { Backend } from '../../../test-support/backend';
import { settle } from '../../../test-support/clock';
import { component, configure, render, takeErrors } from '../../../test-support/render';

describe('a component placeholder', () => {
  let backend: Backend<unknown>;
  beforeEach(() => {
    backend = new Backend();
    configure(provideStatefulView(withDefaultViews()));
  });

  const HEAD =
    '<thead><tr><th colspan="2"></th>@for (c of [1, 2]; track c) { <th></th> }</tr></thead>';
  const places = {
    'table > tbody > tr > td[colspan="4"] > *': `<table>${HEAD}<tbody *V></tbody></table>`,
    'tbody > tr > td[colspan="4"] > *': `<table>${HEAD}<tbody><tr *V></tr></tbody></table>`,
    'tr > td[colspan="3"] > *': `<table>${HEAD}<tbody><tr><td></td><td *V></td></tr></tbody></table>`,
    'ul > li > *': '<ul><li *V></li></ul>',
    'ol > li > *': '<ol>@if (true) { <li *V></li> }</ol>',
    'select > option:disabled:checked': '<select><option *V></option></select>',
    'optgroup > option:disabled': '<select><optgroup><option *V></option></optgroup></select>',
  };
  const Own = component('<div>Mine</div><button>Go</button>', () => ({}));

  for (const [selector, template] of Object.entries(places)) {
    for (const [whose, keys, words] of [
      ['built-in', '', 'Loading…'],
      ["application's", '; loading: Own', 'Mine'],
    ]) {
      it(`stands as ${selector}, if it is the ${whose} one, and leaves nothing behind`, async () => {
        const view = render(template.replace('*V', `*statefulView="source${keys}" class="real"`), {
          source: backend.request$,
          Own,
        });
        await settle();
        expect(view.query(selector).textContent).toContain(words);
        // What the server sends has to survive the parser.
        const parsed = document.createElement('div');
        parsed.innerHTML = view.element.innerHTML;
        expect(parsed.innerHTML).toBe(view.element.innerHTML);
        await backend.reply('a');
        expect([view.text(), view.query('[data-stateful-frame], li:not(.real)')]).toEqual([
          '',
          null!,
        ]);
      });
    }
  }

  it('is only its words in a select, and leaves a real choice selected', async () => {
    const view = render(
      '<select><option>All</option><option *statefulView="source"></option></select>',
      {
        source: backend.request$,
      },
    );
    await backend.fail('x');
    const { options, value } = view.query<HTMLSelectElement>('select');
    expect([options[1].text, options[1].children.length, value]).toEqual([
      'Something went wrong.',
      0,
      'All',
    ]);
  });

  it('gets no frame if it is a row itself', () => {
    const Row = component('<td>wait</td>', () => ({}), { selector: 'tr[app-wait]' });
    const view = render(
      '<table><tbody><tr *statefulView="source; loading: Row"></tr></tbody></table>',
      {
        source: NEVER,
        Row,
      },
    );
    expect(view.element.querySelectorAll('tr, td').length).toBe(2);
  });

  for (const template of [
    '<tr><td>wait</td></tr>',
    '@for (row of [1]; track row) { <tr><td>wait</td></tr> }',
  ]) {
    it(`gets no frame if it draws its own row, as in ${template}`, async () => {
      const Rows = component(template, () => ({}), { styles: ':host { display: contents }' });
      const view = render(
        '<table><tbody><tr *statefulView="source; loading: Rows"></tr></tbody></table>',
        {
          source: backend.request$,
          Rows,
        },
      );
      expect([view.element.querySelectorAll('tr').length, view.text()]).toEqual([1, 'wait']);
      await backend.reply('a');
      expect(view.text()).toBe('');
    });
  }

  it('leaves no frame when it throws', () => {
    const Broken = component('', () => {
      throw 'broken';
    });
    const view = render('<ul><li *statefulView="source; loading: Broken"></li></ul>', {
      source: NEVER,
      Broken,
    });
    expect([view.query('li'), takeErrors()]).toEqual([null!, ['broken']]);
  });

  describe('that is built in', () => {
    const heightIn = (template: string, keys = '') => {
      const view = render(
        `<div style="font: 16px/24px sans-serif">${template.replace('*V', `*statefulView="source${keys}"`)}</div>`,
        { source: throwError(() => 'x') },
      );
      return { height: view.query('[data-stateful-view]').offsetHeight, view };
    };

    for (const template of [
      '<p>Total: <ng-container *V /></p>',
      '<h2><ng-container *V /></h2>',
      '<div>Total: <ng-container *V /></div>',
      '<div><button>Go</button><span *V></span></div>',
      '<table><tbody><tr><td><div *V></div></td></tr></tbody></table>',
      '<button><ng-container *V /></button>',
    ]) {
      it(`takes one line in ${template}`, () => {
        const { height, view } = heightIn(template);
        expect(height).toBeLessThan(30);
        expect(view.query('p p, button button')).toBeNull();
      });
    }

    it('is a block beside a button, unless inline asks for a line', () => {
      const heights = ['', '; inline: true', '; error: { inline: true }'].map(
        (keys) => heightIn('<button>Go</button><ul *V></ul>', keys).height,
      );
      expect(heights.map((height) => height > 150)).toEqual([true, false, false]);
    });
  });

  describe('with Angular Material', () => {
    it("spans a mat-table's columns in its row for no data", async () => {
      const view = render(
        `<table mat-table [dataSource]="load.value() ?? []">
           @for (name of ['a', 'b']; track name) {
             <ng-container [matColumnDef]="name">
               <th mat-header-cell *matHeaderCellDef></th><td mat-cell *matCellDef="let row">{{ row }}</td>
             </ng-container>
           }
           <tr mat-header-row *matHeaderRowDef="['a', 'b']"></tr>
           <tr mat-row *matRowDef="let row; columns: ['a', 'b']"></tr>
           <tr *matNoDataRow><ng-container *statefulView="load; inline: false" /></tr>
         </table>`,
        () => ({ load: stateful(backend.request$ as Backend<string[]>['request$']) }),
        { imports: [MatTableModule] },
      );
      await backend.fail('x');
      expect(view.query('td[colspan="2"]').textContent).toContain('Something went wrong.');
      await view.click();
      await backend.reply(['r']);
      expect(view.text()).toBe('rr');
    });

    it("stands in a mat-select's disabled option, beside the real ones", async () => {
      const view = render(
        `<mat-select>
           @for (row of load.value(); track row) { <mat-option [value]="row">{{ row }}</mat-option> }
           @if (load.state() !== 'content') {
             <mat-option disabled><ng-container *statefulView="load; inline: true" /></mat-option>
           }
         </mat-select>`,
        () => ({ load: stateful(backend.request$ as Backend<string[]>['request$']) }),
        { imports: [MatSelectModule] },
      );
      const options = () =>
        [...document.querySelectorAll('mat-option')].map((one) => one.textContent);
      await view.click('.mat-mdc-select-trigger');
      expect(options()).toEqual(['Loading…']);
      await backend.reply(['a', 'b']);
      expect(options()).toEqual(['a', 'b']);
    });
  });
});
