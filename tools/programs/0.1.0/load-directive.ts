import { Directive, Input } from '@angular/core';
import { StatefulView, StatefulViewController } from 'ngx-stateful-view';
import { Observable } from 'rxjs';

@Directive({ selector: '[appLoad]', providers: [StatefulViewController] })
export class Load extends StatefulView<Observable<string>> {
  @Input() set appLoad(source: Observable<string>) {
    this.statefulView = source;
  }
}
