import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Example } from '../shell/example';
import { DecisionTree } from './decision-tree';
import { WineList } from './wine-list';
import template from './wine-list.html' with { loader: 'text' };
// @ts-expect-error TypeScript does not know that the loader turns the file into text.
import source from './wine-list.ts' with { loader: 'text' };

@Component({
  selector: 'app-wines-page',
  imports: [Example, WineList, DecisionTree],
  template: `
    <app-example heading="The built-in views, and the decision tree" [code]="code">
      <span intro
        >Choose the next reply, then press Refresh: the rows stay while it loads, and even if it
        fails. Start over drops them first, which shows the other views.</span
      >
      <app-wine-list #list class="card" />
      <app-decision-tree aside [load]="list.wines" />
    </app-example>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export default class Page {
  protected readonly code = [template, source];
}
