import { StatefulView } from 'ngx-stateful-view';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { rows, start } from './workload';

@Component({
  selector: 'app-root',
  imports: [StatefulView],
  template: `
    @for (row of rows(); track row.id) {
      <p *statefulView="row.value$ as value; loading: wait; error: failed">{{ value }}</p>
    }
    <ng-template #wait><p>wait</p></ng-template><ng-template #failed><p>failed</p></ng-template>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  protected readonly rows = rows;
}

void start(App);
