import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Example } from '../shell/example';

import { SourceCards } from './source-cards';
import template from './source-cards.html' with { loader: 'text' };
// @ts-expect-error TypeScript does not know that the loader turns the file into text.
import source from './source-cards.ts' with { loader: 'text' };

@Component({
  selector: 'app-sources-page',
  imports: [Example, SourceCards],
  template: `
    <app-example heading="Any source" [code]="code">
      <span intro
        >One template shows the same list from each kind of source. A promise and a signal cannot
        load again, so they get no button.</span
      >
      <app-source-cards />
    </app-example>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Page {
  protected readonly code = [template, source];
}
