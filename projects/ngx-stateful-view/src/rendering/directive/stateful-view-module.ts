import { NgModule } from '@angular/core';
import { ViewStateOutlet } from '../machine/view-state-outlet';
import { StatefulOverlay } from '../overlay/stateful-overlay';
import { StatefulView } from './stateful-view';
import { StatefulViewPlaceholder } from './stateful-view-placeholder';

/** The library's directives, for NgModule applications. */
@NgModule({
  imports: [StatefulView, StatefulViewPlaceholder, ViewStateOutlet, StatefulOverlay],
  exports: [StatefulView, StatefulViewPlaceholder, ViewStateOutlet, StatefulOverlay],
})
export class StatefulViewModule {}
