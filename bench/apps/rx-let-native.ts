import { RxLet } from '@rx-angular/template/let';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { rows, start } from './workload';

@Component({
  selector: 'app-root',
  imports: [RxLet],
  template: `
    @for (row of rows(); track row.id) {
      <p *rxLet="row.value$; let value; suspense: wait; error: failed; strategy: 'native'">
        {{ value }}
      </p>
    }
    <ng-template #wait><p>wait</p></ng-template><ng-template #failed><p>failed</p></ng-template>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  protected readonly rows = rows;
}

void start(App);
