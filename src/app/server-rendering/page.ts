import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Example } from '../shell/example';

import { Tasting } from './tasting';
import template from './tasting.html' with { loader: 'text' };
// @ts-expect-error TypeScript does not know that the loader turns the file into text.
import source from './tasting.ts' with { loader: 'text' };

@Component({
  selector: 'app-server-rendering-page',
  imports: [Example, Tasting],
  template: `
    <app-example heading="Server rendering and hydration" [code]="code">
      <span intro
        >The server waits for these sources and sends their outcome. The browser gets its own answer
        later, and keeps the server's nodes until then.</span
      >
      <app-tasting />
      <nav controls class="card links" aria-label="Outcome">
        <b>Load this page with</b><a href="/server">Content</a
        ><a href="/server?outcome=empty">Empty</a><a href="/server?outcome=error">Error</a
        ><a href="/server?outcome=never">No answer</a>
      </nav>
    </app-example>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Page {
  protected readonly code = [template, source];
}
