import { AsyncPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component } from '@angular/core';

import { requests } from './site';

@Component({
  selector: 'app-page',
  imports: [AsyncPipe],
  template: `
    @if (requests | async | async; as rows) {
      <ul>
        @for (row of rows; track $index) {
          <li>{{ row }}</li>
        }
      </ul>
    } @else {
      <p>Loading…</p>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Page {
  protected readonly requests = requests();
}
