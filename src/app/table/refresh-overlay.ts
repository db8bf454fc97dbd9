import { ChangeDetectionStrategy, Component } from '@angular/core';

@Component({
  selector: 'app-refresh-overlay',
  template: '<span>Counting bottles…</span>',
  styles: `
    :host {
      display: grid;
      place-items: center;
      background: color-mix(in srgb, var(--accent) 8%, transparent);
    }
    span {
      padding: 0.5rem 1rem;
      border-radius: 2rem;
      background: var(--accent);
      color: var(--card);
      font-weight: 600;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RefreshOverlay {}
