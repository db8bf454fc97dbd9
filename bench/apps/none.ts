// The application without any directive. Sizes are measured against it.
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { rows, start } from './workload';

@Component({
  selector: 'app-root',
  template: `
    @for (row of rows(); track row.id) {
      <p>{{ row.id }}</p>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  protected readonly rows = rows;
}

void start(App);
