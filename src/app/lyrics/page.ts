import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Example } from '../shell/example';

import { NowPlaying } from './now-playing';
import template from './now-playing.html' with { loader: 'text' };
// @ts-expect-error TypeScript does not know that the loader turns the file into text.
import source from './now-playing.ts' with { loader: 'text' };

@Component({
  selector: 'app-lyrics-page',
  imports: [Example, NowPlaying],
  template: `
    <app-example heading="States and triggers" [code]="code">
      <span intro
        >This card has states of its own, so createFlow drives the state machine directly.
      </span>
      <app-now-playing class="card" />
    </app-example>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Page {
  protected readonly code = [template, source];
}
