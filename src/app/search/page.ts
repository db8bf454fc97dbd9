import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Example } from '../shell/example';

import { WineSearch } from './wine-search';
import template from './wine-search.html' with { loader: 'text' };
// @ts-expect-error TypeScript does not know that the loader turns the file into text.
import source from './wine-search.ts' with { loader: 'text' };

@Component({
  selector: 'app-search-page',
  imports: [Example, WineSearch],
  template: `
    <app-example heading="Search and paging" [code]="code">
      <span intro
        >The content belongs to the key, which is the search term. Another page keeps the rows until
        it arrives. Another term drops them at once.</span
      >
      <app-wine-search class="card" />
    </app-example>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Page {
  protected readonly code = [template, source];
}
