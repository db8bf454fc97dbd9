import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { StatefulView, skeleton, stateful } from 'ngx-stateful-view';
import type { Wine } from '../../api/contract';
import { Cellar } from '../cellar';
import { sampleWine } from '../shell/sample';

@Component({
  selector: 'app-wine-table',
  imports: [StatefulView],
  templateUrl: './wine-table.html',
  styleUrl: './wine-table.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class WineTable {
  protected readonly wines = stateful(inject(Cellar).wines());
  protected readonly bones = skeleton([1, 2, 3, 4, 5, 6].map(sampleWine));
  protected readonly descending = signal(false);

  protected sorted(wines: Wine[]): Wine[] {
    const direction = this.descending() ? -1 : 1;
    return [...wines].sort((a, b) => a.name.localeCompare(b.name, 'en') * direction);
  }
}
