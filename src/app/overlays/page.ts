import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Example } from '../shell/example';
import { OrderForm } from './order-form';
import form from './order-form.html' with { loader: 'text' };
import { PagedTable } from './paged-table';
import table from './paged-table.html' with { loader: 'text' };

@Component({
  selector: 'app-overlays-page',
  imports: [Example, OrderForm, PagedTable],
  template: `
    <app-example heading="Overlays" [code]="code">
      <span intro
        >The table, the form and the button stay in the page, and the views lie over them.</span
      >
      <app-paged-table class="card" />
      <app-order-form aside class="card" />
    </app-example>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Page {
  protected readonly code = [table, form];
}
