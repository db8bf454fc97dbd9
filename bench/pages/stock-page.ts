import { AsyncPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { StatefulView } from 'ngx-stateful-view';
import { requests } from './site';

@Component({
  selector: 'app-page',
  imports: [AsyncPipe, StatefulView],
  template: `
    <ul *statefulView="requests | async as rows">
      @for (row of rows; track $index) {
        <li>{{ row }}</li>
      }
    </ul>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Page {
  protected readonly requests = requests();
}
