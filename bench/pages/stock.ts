import { AsyncPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { StatefulView } from 'ngx-stateful-view';
import { requests, start } from './site';
import { STOCK_SETUP } from './stock-setup';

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
class Page {
  protected readonly requests = requests();
}

start(Page, STOCK_SETUP);
