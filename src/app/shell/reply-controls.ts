import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { REPLIES, Reply } from '../../api/contract';
import { NextReply } from './next-reply';

@Component({
  selector: 'app-reply-controls',
  template: `
    <fieldset>
      <legend>The server's next reply</legend>
      @for (reply of replies; track reply) {
        <label class="choice">
          <input
            type="radio"
            name="reply"
            [checked]="next.reply() === reply"
            (change)="next.reply.set(reply)"
          />
          {{ labels[reply] }}
        </label>
      }
    </fieldset>
    <label class="latency">
      Latency
      <input
        #latency
        type="range"
        min="0"
        max="3000"
        step="50"
        [attr.value]="next.latency()"
        (input)="next.latency.set(latency.valueAsNumber)"
      />
      <span>{{ next.latency() }} ms</span>
    </label>
  `,
  styles: `
    fieldset {
      display: flex;
      flex-wrap: wrap;
      gap: 0.5rem;
      margin: 0;
      padding: 0;
      border: 0;
    }
    legend {
      margin-bottom: 0.75rem;
      padding: 0;
      font-weight: 600;
    }
    .choice {
      display: flex;
      align-items: center;
      gap: 0.4rem;
      padding: 0.4rem 0.7rem;
      border: 1px solid var(--line);
      border-radius: 0.5rem;
      cursor: pointer;
      font-size: 0.9rem;
    }
    .choice:has(:checked) {
      border-color: var(--accent);
      background: var(--tint);
    }
    input {
      margin: 0;
    }
    .latency {
      display: flex;
      align-items: center;
      gap: 0.75rem;
      margin-top: 1rem;
      font-size: 0.9rem;
    }
    .latency input {
      flex: 1;
      min-width: 0;
    }
    .latency span {
      width: 4.5em;
      text-align: end;
      font-variant-numeric: tabular-nums;
    }
  `,
  host: { class: 'card' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ReplyControls {
  protected readonly next = inject(NextReply);
  protected readonly replies = REPLIES;
  protected readonly labels: Record<Reply, string> = {
    rows: 'Rows',
    empty: 'Empty',
    error: 'HTTP 500',
    forbidden: 'HTTP 403',
    missing: 'HTTP 404',
    drop: 'Offline',
  };
}
