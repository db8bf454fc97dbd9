import { Component, signal } from '@angular/core';
import { StatefulOverlay, provideStatefulView, withRetry } from 'ngx-stateful-view';
import { Observable, defer, switchMap, throwError, timer } from 'rxjs';
import { Api, log, pause, visitor } from '../../runner/kit';
import { providers } from './setup';

@Component({
  selector: 'app-root',
  imports: [StatefulOverlay],
  template: `
    <div
      id="table"
      [statefulOverlay]="rows()"
      [statefulOverlayLoading]="{ insets: { top: 40 } }"
      style="height: 240px"
    >
      <div style="height: 40px">
        <input id="filter" #filter (input)="log('filter', filter.value)" />
      </div>
      <button id="row" (click)="log('row')">Low Tide</button>
    </div>
  `,
})
export class FilterAboveACover {
  static providers = providers;
  readonly log = log;
  readonly api = new Api();
  readonly rows = signal(this.api.get());
  readonly steps = {
    'click beneath': () => visitor.click('#row'),
    filter: () => visitor.click('#filter').then(() => visitor.type('a')),
    fail: () => this.api.fail({ status: 500 }),
    'Tab to Retry': () => visitor.press('Tab', 'Enter'),
    reply: () => this.api.reply('a'),
    'click a row': () => visitor.click('#row'),
    'another source': () => this.rows.set(this.api.get()),
    'focus comes back': () => this.api.reply('b'),
  };
}

/** A link that posts to a server which is down. */
abstract class Posting {
  static providers = [providers, provideStatefulView(withRetry({ delay: 10 }))];
  readonly sent = signal<Observable<never> | null>(null);
  readonly post = defer(() => (log('POST'), timer(10))).pipe(
    switchMap(() => throwError(() => ({ status: 503 }))),
  );
  readonly steps = { click: () => visitor.click('a').then(() => pause(500)) };
}

@Component({
  selector: 'app-root',
  imports: [StatefulOverlay],
  template: `
    <a
      style="display: block; height: 200px"
      role="button"
      tabindex="0"
      [statefulOverlay]="sent()"
      (click)="sent.set(post)"
      ><div>Order</div></a
    >
  `,
})
export class ALinkWithABlock extends Posting {}

@Component({
  selector: 'app-root',
  imports: [StatefulOverlay],
  template: `
    <a
      style="display: block; height: 200px"
      role="button"
      tabindex="0"
      [statefulOverlay]="sent()"
      (click)="sent.set(post)"
    >
      @if (true) {
        Order
      }
    </a>
  `,
})
export class ALinkWithABranch extends Posting {}

@Component({
  selector: 'app-root',
  imports: [StatefulOverlay],
  template: '<form style="height: 200px" [statefulOverlay]="saved()">Low Tide</form>',
})
export class ASourceThatBecomesNull {
  static providers = providers;
  readonly saved = signal<Promise<string> | null>(null);
  readonly steps = {
    save: () => this.saved.set(Promise.resolve('a')),
    forget: () => this.saved.set(null),
  };
}

@Component({ selector: 'app-count', template: '<button>3 wines</button>' })
class Count {}

@Component({
  selector: 'app-root',
  imports: [Count, StatefulOverlay],
  template: '<app-count style="display: block; height: 200px" [statefulOverlay]="count" />',
})
export class AComponentThatIsAButton {
  static providers = providers;
  readonly api = new Api();
  readonly count = this.api.get();
  readonly steps = { fail: () => this.api.fail({ status: 500 }) };
}
