import { LetDirective } from '@ngrx/component';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { rows, start } from './workload';

@Component({
  selector: 'app-root',
  imports: [LetDirective],
  template: `
    @for (row of rows(); track row.id) {
      <p *ngrxLet="row.value$ as value; suspenseTpl: wait">{{ value }}</p>
    }
    <ng-template #wait><p>wait</p></ng-template>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  protected readonly rows = rows;
}

void start(App);
