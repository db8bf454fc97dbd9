import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Example } from '../shell/example';

import { WineNotes } from './wine-notes';
import template from './wine-notes.html' with { loader: 'text' };
// @ts-expect-error TypeScript does not know that the loader turns the file into text.
import source from './wine-notes.ts' with { loader: 'text' };

@Component({
  selector: 'app-detail-page',
  imports: [Example, WineNotes],
  template: `
    <app-example heading="A detail page by id" [code]="code">
      <span intro
        >Each id is one request, and a failed one does not end the page. Add or delete a note while
        a slow refresh is under way: its older reply does not undo the edit.</span
      >
      <app-wine-notes class="card" />
    </app-example>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Page {
  protected readonly code = [template, source];
}
