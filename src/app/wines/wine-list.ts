import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { StatefulView, stateful } from 'ngx-stateful-view';
import { Cellar } from '../cellar';
import { WineRow } from '../shell/wine-row';

@Component({
  selector: 'app-wine-list',
  imports: [StatefulView, WineRow],
  templateUrl: './wine-list.html',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class WineList {
  // The Observable could be bound as it is. stateful() lets the toolbar reach the load too.
  readonly wines = stateful(inject(Cellar).wines(5));
}
