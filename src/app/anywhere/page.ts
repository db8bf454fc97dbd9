import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Example } from '../shell/example';

import { Anywhere } from './anywhere';
import template from './anywhere.html' with { loader: 'text' };
// @ts-expect-error TypeScript does not know that the loader turns the file into text.
import source from './anywhere.ts' with { loader: 'text' };

@Component({
  selector: 'app-anywhere-page',
  imports: [Example, Anywhere],
  template: `
    <app-example heading="Views that fit anywhere" [code]="code">
      <span intro
        >One load in a sentence, a select and a list. Each gets the built-in views in a form that is
        valid there, and a failed refresh gets one notice between them.</span
      >
      <app-anywhere class="card" />
    </app-example>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Page {
  protected readonly code = [template, source];
}
