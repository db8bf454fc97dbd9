import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Example } from '../shell/example';
import { Dashboard } from './dashboard';
import template from './dashboard.html' with { loader: 'text' };
import { Switches } from './switches';

@Component({
  selector: 'app-dashboard-page',
  imports: [Dashboard, Example, Switches],
  template: `
    <app-example heading="A whole page" [code]="code" wide>
      <span intro
        >Nine regions, and no placeholder of the page's own. Throw a switch, and press
        Refresh.</span
      >
      <app-switches controls />
      <app-dashboard />
    </app-example>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Page {
  protected readonly code = [template];
}
