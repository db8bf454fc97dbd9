import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { StatefulOverlay, StatefulView } from 'ngx-stateful-view';
import { Cellar } from '../cellar';
import { tastingNote } from './tasting-note';

@Component({
  selector: 'app-tasting',
  imports: [StatefulOverlay, StatefulView],
  templateUrl: './tasting.html',
  styles:
    ':host { display: grid; gap: 1rem; } h2 { margin: 0; font-size: 1rem; } p { margin: 0.5rem 0; }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Tasting {
  protected readonly outer = tastingNote('Cherry and wet stone');
  protected readonly inner = tastingNote('a long, dry finish');
  protected readonly immediate = tastingNote('Lime and slate');
  protected readonly covered = tastingNote('Quince and honey');
  protected readonly onHover = tastingNote('Plum and pepper');
  protected readonly wines$ = inject(Cellar).wines(1);
  protected readonly sips = signal(0);
  protected readonly orders = signal(0);
}
