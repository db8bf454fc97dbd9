import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Example } from '../shell/example';

import { WineTable } from './wine-table';
import template from './wine-table.html' with { loader: 'text' };
// @ts-expect-error TypeScript does not know that the loader turns the file into text.
import source from './wine-table.ts' with { loader: 'text' };

@Component({
  selector: 'app-table-page',
  imports: [Example, WineTable],
  template: `
    <app-example heading="Placeholder rows and an overlay" [code]="code">
      <span intro
        >Start over shows placeholder rows. Refresh lays a view over the rows, less an inset for the
        header, and it stays put while you scroll.</span
      >
      <app-wine-table class="card" />
    </app-example>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Page {
  protected readonly code = [template, source];
}
