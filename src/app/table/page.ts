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
    <app-example heading="A table with a skeleton" [code]="code">
      <span intro
        >Start over draws the real rows with a sample, as grey bars. The other views span the
        columns.</span
      >
      <app-wine-table class="card" />
    </app-example>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Page {
  protected readonly code = [template, source];
}
