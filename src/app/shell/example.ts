import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { Code } from './code';
import { ReplyControls } from './reply-controls';

/** The frame of a page: an introduction, the running example, the controls and the code. */
@Component({
  selector: 'app-example',
  imports: [Code, ReplyControls],
  template: `
    <h1>{{ heading() }}</h1>
    <p class="intro"><ng-content select="[intro]" /></p>
    <div class="columns">
      <div><ng-content /></div>
      <div class="side">
        <ng-content select="[controls]"><app-reply-controls /></ng-content>
        <ng-content select="[aside]" />
      </div>
    </div>
    <h2>The code that runs here</h2>
    <div class="code">
      @for (file of code(); track file) {
        <app-code [file]="file" />
      }
    </div>
  `,
  styles: `
    h1 {
      margin: 1.75rem 0 0.25rem;
      font-size: 1.75rem;
      letter-spacing: -0.02em;
    }
    h2 {
      margin: 2rem 0 0.75rem;
      font-size: 1.1rem;
    }
    :host([wide]) .columns {
      grid-template-columns: minmax(0, 1fr);
      gap: 0;
    }
    :host([wide]) .side {
      order: -1;
    }
    .intro {
      max-width: 46rem;
      margin: 0 0 1.5rem;
      color: var(--muted);
    }
    .columns,
    .side,
    .code {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      align-items: start;
      align-content: start;
      gap: 1rem;
    }
    @media (min-width: 56rem) {
      .columns {
        grid-template-columns: minmax(0, 1fr) 32rem;
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Example {
  readonly heading = input.required<string>();
  readonly code = input.required<readonly string[]>();
}
