import { NgxObserveModule } from 'ngx-observe';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { rows, start } from './workload';

@Component({
  selector: 'app-root',
  imports: [NgxObserveModule],
  template: `
    @for (row of rows(); track row.id) {
      <p *ngxObserve="row.value$ as value; before: wait; error: failed">{{ value }}</p>
    }
    <ng-template #wait><p>wait</p></ng-template><ng-template #failed><p>failed</p></ng-template>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  protected readonly rows = rows;
}

void start(App);
