import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import { StatefulOverlay, StatefulView, action, stateful } from 'ngx-stateful-view';
import type { Tasting } from '../../api/contract';
import { TastingApi } from './tasting-api';

@Component({
  selector: 'app-tasting-list',
  imports: [RouterLink, StatefulOverlay, StatefulView],
  templateUrl: './tasting-list.html',
  styles:
    'li { display: flex; align-items: center; gap: 0.5rem; padding: 0.5rem 0 } li a { flex: 1; overflow-wrap: anywhere }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TastingList {
  private readonly api = inject(TastingApi);

  protected readonly tastings = stateful(this.api.list$);
  protected readonly doomed = signal<Tasting | undefined>(undefined);
  protected readonly remove = action(({ id }: Tasting) => this.api.remove(id), {
    key: ({ id }) => id,
    label: ({ title }) => title,
    message: 'Could not delete the tasting.',
    onSuccess: (_, { id }) => this.tastings.update((list) => list.filter((one) => one.id !== id)),
  });
}
