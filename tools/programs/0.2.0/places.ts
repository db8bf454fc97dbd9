import { Component, ViewEncapsulation } from '@angular/core';
import { StatefulView } from 'ngx-stateful-view';
import { Api } from '../../runner/kit';
import { providers } from './setup';

@Component({
  selector: 'app-root',
  imports: [StatefulView],
  template: `
    <p id="sentence">
      We suggest <b *statefulView="rows as text">{{ text }}</b> tonight.
    </p>
    <ul id="list">
      <li *statefulView="rows as text">{{ text }}</li>
    </ul>
    <table id="table" style="width: 600px">
      <tbody>
        <tr *statefulView="rows as text">
          <td>{{ text }}</td>
        </tr>
      </tbody>
    </table>
    <select>
      <option *statefulView="rows as text">{{ text }}</option>
    </select>
    <div id="grid" style="display: grid; grid-template-columns: 1fr 1fr">
      <p *statefulView="rows as text">{{ text }}</p>
    </div>
    <div id="line">
      <p *statefulView="rows as text; inline: true">{{ text }}</p>
    </div>
  `,
})
export class Anywhere {
  static providers = providers;
  readonly api = new Api();
  readonly rows = this.api.get();
  readonly steps = { fail: () => this.api.fail('x') };
}

@Component({
  selector: 'app-root',
  imports: [StatefulView],
  template: '<p *statefulView="rows"></p><footer id="end">End</footer>',
  styles: `
    ngx-stateful-view {
      margin: 30px;
      border: 2px solid;
    }
    [data-stateful-view='error'] {
      --stateful-view-min-height: 300px;
    }
    ngx-stateful-view .message {
      text-transform: uppercase;
    }
  `,
  encapsulation: ViewEncapsulation.None,
})
export class OneElementName {
  static providers = providers;
  readonly api = new Api();
  readonly rows = this.api.get();
  readonly steps = { fail: () => this.api.fail('x') };
}
