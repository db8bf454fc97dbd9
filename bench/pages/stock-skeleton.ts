import { AsyncPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { StatefulView, skeleton } from 'ngx-stateful-view';
import { requests, start } from './site';
import { stockSetup } from './stock-setup';

@Component({
  selector: 'app-page',
  imports: [AsyncPipe, StatefulView],
  template: `
    <ul *statefulView="requests | async as rows; loading: bones">
      @for (row of rows; track $index) {
        <li>{{ row }}</li>
      }
    </ul>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Page {
  protected readonly requests = requests();
  protected readonly bones = skeleton(Array<string>(10).fill('A wine of the cellar'));
}

start(Page, stockSetup());
