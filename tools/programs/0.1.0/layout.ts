import { Component, ViewEncapsulation, inject } from '@angular/core';
import {
  StatefulView,
  StatefulViewController,
  provideStatefulView,
  withDefaultViews,
} from 'ngx-stateful-view';
import { NEVER } from 'rxjs';
import { Api, press } from '../../runner/kit';
import { Load } from './load-directive';

const providers = [provideStatefulView(withDefaultViews())];

@Component({
  selector: 'app-root',
  imports: [StatefulView],
  template: `<div style="display: grid; grid-template-columns: 1fr 1fr 1fr">
    <p id="first">First</p>
    <p *statefulView="rows as text">{{ text }}</p>
    <p id="last">Last</p>
  </div>`,
})
export class GridOfCards {
  static providers = providers;
  readonly api = new Api();
  readonly rows = this.api.get();
  readonly steps = { fail: () => this.api.fail('x') };
}

@Component({
  template: '<tr id="row"><td>Wait</td><td>for it</td></tr>',
  styles: ':host { display: contents }',
})
class OwnRow {}

@Component({
  selector: 'app-root',
  imports: [StatefulView],
  template:
    '<table id="table"><tbody><tr *statefulView="never; loading: row"></tr></tbody></table>',
})
export class PlaceholderWithItsOwnRow {
  readonly never = NEVER;
  readonly row = OwnRow;
  readonly steps = {};
}

@Component({
  selector: 'app-root',
  imports: [StatefulView],
  template: `<table style="width: 500px">
    <tbody>
      <tr>
        <td id="cell" style="--stateful-view-min-height: 300px; --stateful-view-padding: 20px">
          <p *statefulView="never"></p>
        </td>
      </tr>
    </tbody>
  </table>`,
})
export class PropertiesInACell {
  static providers = providers;
  readonly never = NEVER;
  readonly steps = {};
}

@Component({
  selector: 'app-root',
  imports: [StatefulView],
  template: '<p *statefulView="rows"></p><footer id="end">End</footer>',
  styles: `
    ngx-stateful-loading {
      border: 3px solid;
    }
    ngx-stateful-empty {
      --stateful-view-min-height: 400px;
    }
    ngx-stateful-error {
      margin: 50px;
    }
    ngx-stateful-error p {
      text-transform: uppercase;
    }
  `,
  encapsulation: ViewEncapsulation.None,
})
export class ElementNames {
  static providers = providers;
  readonly api = new Api();
  readonly rows = this.api.get();
  readonly steps = {
    fail: () => this.api.fail('x'),
    retry: () => press(),
    empty: () => this.api.reply(''),
  };
}

@Component({ selector: 'app-probe', template: '{{ controller.value() }}' })
class Probe {
  readonly controller = inject(StatefulViewController);
}

@Component({
  selector: 'app-root',
  imports: [Load, Probe],
  template: '<ng-template [appLoad]="rows" [statefulView]="rows"><app-probe /></ng-template>',
})
export class Subclass {
  static providers = providers;
  readonly api = new Api();
  readonly rows = this.api.get();
  readonly steps = {
    fail: () => this.api.fail('x'),
    retry: () => press(),
    reply: () => this.api.reply('a'),
  };
}
