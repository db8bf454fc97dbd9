import { AsyncPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { StatefulView } from 'ngx-stateful-view';
import { requests, start } from './site';

@Component({
  selector: 'app-page',
  imports: [AsyncPipe, StatefulView],
  template: `
    <ul *statefulView="requests | async as rows; loading: wait">
      @for (row of rows; track $index) {
        <li>{{ row }}</li>
      }
    </ul>
    <ng-template #wait><p>Loading…</p></ng-template>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Page {
  protected readonly requests = requests();
}

start(Page);
