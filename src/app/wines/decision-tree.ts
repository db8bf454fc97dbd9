import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { StatefulViewController } from 'ngx-stateful-view';

@Component({
  selector: 'app-decision-tree',
  template: `
    <h2>
      State <code data-testid="state">{{ load().state() }}</code>
      @if (load().state() === 'content' && load().loading()) {
        <small>and refreshing</small>
      } @else if (load().state() === 'content' && load().error()) {
        <small>after a failed refresh</small>
      }
    </h2>
    <ol>
      @for (branch of branches; track branch.state) {
        <li [attr.aria-current]="branch.state === load().state() || null">
          <span>{{ branch.question }}</span>
          <code>{{ branch.state }}</code>
        </li>
      }
    </ol>
  `,
  styles: `
    h2 {
      display: flex;
      align-items: baseline;
      gap: 0.5rem;
      margin: 0 0 0.5rem;
      font-size: 1rem;
    }
    h2 code {
      color: var(--accent);
      font-size: 1.05rem;
    }
    small {
      color: var(--muted);
      font-weight: 400;
    }
    ol {
      margin: 0;
      padding: 0;
      list-style: none;
      font-size: 0.9rem;
    }
    li {
      display: flex;
      justify-content: space-between;
      gap: 1rem;
      padding: 0.35rem 0.7rem;
      border-inline-start: 3px solid var(--accent);
      color: var(--muted);
    }
    li[aria-current] {
      border-radius: 0 0.5rem 0.5rem 0;
      background: var(--tint);
      color: var(--accent);
      font-weight: 600;
    }
    li[aria-current] ~ li {
      border-color: var(--line);
    }
  `,
  host: { class: 'card' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DecisionTree {
  readonly load = input.required<StatefulViewController<unknown>>();

  protected readonly branches = [
    { question: 'Is there content?', state: 'content' },
    { question: 'No. Is a load under way?', state: 'loading' },
    { question: 'No. Did the last load fail?', state: 'error' },
    { question: 'No. Has a load ended?', state: 'empty' },
    { question: 'No.', state: 'idle' },
  ];
}
