import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { StatefulView, stateful } from 'ngx-stateful-view';
import { Cellar } from '../cellar';
import { WineRow } from '../shell/wine-row';

@Component({
  selector: 'app-anywhere',
  imports: [StatefulView, WineRow],
  templateUrl: './anywhere.html',
  styles: ':host { --stateful-view-min-height: 11rem }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Anywhere {
  protected readonly wines = stateful(inject(Cellar).wines(3));
}
