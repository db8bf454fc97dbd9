import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { Wine } from '../../api/contract';

@Component({
  selector: 'app-wine-row',
  template: `
    <span class="glass" [attr.data-colour]="wine().colour"></span>
    <span class="name">
      <b>{{ wine().name }}</b>
      <small>{{ wine().grape }}, {{ wine().year }}</small>
    </span>
    <small>{{ wine().bottles }} bottles</small>
  `,
  styles: `
    :host {
      display: flex;
      align-items: center;
      gap: 0.9rem;
      padding: 0.6rem 0;
    }
    .glass {
      flex: none;
      width: 1.4rem;
      height: 1.5rem;
      border-radius: 0.2rem 0.2rem 1rem 1rem;
      background: #a52a54;
    }
    [data-colour='white'] {
      background: #e2c66a;
    }
    [data-colour='rosé'] {
      background: #ee9f9b;
    }
    .name {
      display: grid;
      flex: 1;
      line-height: 1.3;
    }
    b {
      font-weight: 600;
    }
    small {
      color: var(--muted);
      font-variant-numeric: tabular-nums;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class WineRow {
  readonly wine = input.required<Wine>();
}
