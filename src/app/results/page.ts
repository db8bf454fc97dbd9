import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Example } from '../shell/example';
import { WineResults } from './wine-results';
import template from './wine-results.html' with { loader: 'text' };
// @ts-expect-error TypeScript does not know that the loader turns the file into text.
import source from './wine-results.ts' with { loader: 'text' };

@Component({
  selector: 'app-results-page',
  imports: [Example, WineResults],
  template: `
    <app-example heading="Loading, content, empty or failed" [code]="code">
      <span intro
        >An Observable of Results, with a template for each state. Choose the next reply, then press
        Refresh: the rows stay while it loads, and even if it fails. Start over drops them first,
        which shows the other views.</span
      >
      <app-wine-results class="card" />
    </app-example>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Page {
  protected readonly code = [template, source];
}
