import { AsyncPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { LetDirective } from '@ngrx/component';
import { requests, start } from './site';

@Component({
  selector: 'app-page',
  imports: [AsyncPipe, LetDirective],
  template: `
    <ul *ngrxLet="requests | async as rows; suspenseTpl: wait">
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
