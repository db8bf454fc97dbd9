import { ChangeDetectionStrategy, Component, effect, inject, signal } from '@angular/core';
import { StatefulViewModule, ViewStateMachine, stateful } from 'ngx-stateful-view';
import type { Wine } from '../../api/contract';
import { Cellar } from '../cellar';
import { RefreshOverlay } from './refresh-overlay';

@Component({
  selector: 'app-wine-table',
  imports: [StatefulViewModule],
  providers: [ViewStateMachine],
  templateUrl: './wine-table.html',
  styleUrl: './wine-table.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class WineTable {
  protected readonly wines = stateful(inject(Cellar).wines());
  protected readonly overlay = inject(ViewStateMachine);
  protected readonly descending = signal(false);

  constructor() {
    // The top inset leaves the header free, so it can be clicked during a refresh.
    this.overlay.add('refreshing', { view: RefreshOverlay, insets: { top: 44 }, after: 150 });
    effect(() => {
      const refreshing = this.wines.state() === 'content' && this.wines.loading();
      void this.overlay.transitionTo(refreshing ? 'refreshing' : null);
    });
  }

  protected sorted(wines: Wine[]): Wine[] {
    const direction = this.descending() ? -1 : 1;
    return [...wines].sort((a, b) => a.name.localeCompare(b.name, 'en') * direction);
  }
}
