import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Example } from '../shell/example';
import { OrderForm } from './order-form';
import form from './order-form.html' with { loader: 'text' };
// @ts-expect-error TypeScript does not know that the loader turns the file into text.
import formSource from './order-form.ts' with { loader: 'text' };
import { PagedTable } from './paged-table';
import table from './paged-table.html' with { loader: 'text' };
// @ts-expect-error TypeScript does not know that the loader turns the file into text.
import tableSource from './paged-table.ts' with { loader: 'text' };

@Component({
  selector: 'app-overlays-page',
  imports: [Example, OrderForm, PagedTable],
  template: `
    <app-example heading="Overlays" [code]="code">
      <span intro
        >The table, the form and the button stay in the page, and the views lie over them. The
        table's rows are a plain field, which trackedLoad() follows.</span
      >
      <app-paged-table class="card" />
      <app-order-form aside class="card" />
    </app-example>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Page {
  protected readonly code = [table, tableSource, form, formSource];
}
