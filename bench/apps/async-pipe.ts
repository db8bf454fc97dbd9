import { AsyncPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { rows, start } from './workload';

@Component({
  selector: 'app-root',
  imports: [AsyncPipe],
  template: `
    @for (row of rows(); track row.id) {
      @if (row.value$ | async; as value) {
        <p>{{ value }}</p>
      } @else {
        <p>wait</p>
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class App {
  protected readonly rows = rows;
}

void start(App);
