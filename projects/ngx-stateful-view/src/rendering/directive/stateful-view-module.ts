import { NgModule } from '@angular/core';
import { ViewStateOutlet } from '../machine/view-state-outlet';
import { StatefulView } from './stateful-view';
import { StatefulViewPlaceholder } from './stateful-view-placeholder';

/** The library's directives, for NgModule applications. */
@NgModule({
  imports: [StatefulView, StatefulViewPlaceholder, ViewStateOutlet],
  exports: [StatefulView, StatefulViewPlaceholder, ViewStateOutlet],
})
export class StatefulViewModule {}
