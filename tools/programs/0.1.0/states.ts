import { Component, inject, signal } from '@angular/core';
import {
  Result,
  StatefulView,
  ViewStateMachine,
  ViewStateOutlet,
  createFlow,
  provideStatefulView,
  stateful,
  withDefaultViews,
  withFade,
} from 'ngx-stateful-view';
import { withAccessibility } from 'ngx-stateful-view/a11y';
import { Api, log, press } from '../../runner/kit';

@Component({
  selector: 'app-root',
  imports: [StatefulView],
  template: `<p id="rows" *statefulView="load as rows; onError: onError; onStateChange: onState">
      {{ rows }}
    </p>
    <footer id="end">End</footer>`,
})
export class Stock {
  static providers = [
    provideStatefulView(
      { loading: { after: 50, minimum: 50 } },
      withDefaultViews(),
      withFade({ duration: 20 }),
      withAccessibility(),
    ),
  ];
  readonly api = new Api();
  readonly load = stateful(this.api.get());
  readonly onError = (error: unknown): void => log('onError', error);
  readonly onState = (state: string): void => log('onStateChange', state);
  readonly steps = {
    fail: () => this.api.fail('x'),
    retry: () => press(),
    reply: () => this.api.reply('a'),
    refresh: () => this.load.reload(),
    'fail again': () => this.api.fail('y'),
    'refresh again': () => this.load.reload(),
    empty: () => this.api.reply(''),
    reset: () => this.load.reset(),
  };
}

@Component({
  selector: 'app-root',
  imports: [StatefulView],
  template: `
    <p
      *statefulView="
        source() as rows;
        key: user();
        loading: wait;
        error: failed;
        let busy = loading;
        let failure = error
      "
    >
      {{ rows }} {{ busy }} {{ failure }}
    </p>
    <ng-template #wait let-cancel="cancel"><button (click)="cancel()">Cancel</button></ng-template>
    <ng-template #failed let-error let-reload="reload"
      ><button (click)="reload()">{{ error }}</button></ng-template
    >
  `,
})
export class Keys {
  readonly api = new Api();
  readonly user = signal('ann');
  readonly source = signal(this.api.get('page 1'));
  readonly steps = {
    reply: () => this.api.reply('a'),
    'next page': () => this.source.set(this.api.get('page 2')),
    'fail unseen': () => this.api.fail('x'),
    'next user': () => this.user.set('bob'),
    fail: () => this.api.fail('y'),
    retry: () => press(),
    cancel: () => press(),
  };
}

/** Format 1, as it stands in users' storage. */
const STORED = [
  '{"statefulResult":1,"status":"loading"}',
  '{"statefulResult":1,"status":"error","error":{"code":7}}',
  '{"statefulResult":1,"status":"success","value":["Low Tide"]}',
  '{"statefulResult":1,"status":"custom","name":"away"}',
  '{"statefulResult":1,"status":"custom","name":"empty"}',
  '{"statefulResult":1,"status":"idle"}',
];

@Component({
  selector: 'app-root',
  imports: [StatefulView],
  template: `
    <p
      *statefulView="
        result as rows;
        idle: any;
        loading: any;
        empty: any;
        error: any;
        views: { away: any }
      "
    >
      {{ rows }}
    </p>
    <ng-template #any let-state="state" let-error="error"
      >{{ state }} {{ error?.code }}</ng-template
    >
  `,
})
export class StoredResults {
  readonly result = signal<Result<string[]>>(Result.idle());
  readonly steps = {
    write: () =>
      log([
        Result.idle(),
        Result.loading(),
        Result.success([1]),
        Result.error({ code: 7 }),
        Result.custom('away'),
      ]),
    ...Object.fromEntries(STORED.map((text) => [text, () => this.result.set(JSON.parse(text))])),
  };
}

@Component({ template: 'Saving' })
class Saving {}

@Component({
  selector: 'app-root',
  imports: [ViewStateOutlet],
  providers: [ViewStateMachine],
  template:
    '<div id="box" style="position: relative; height: 90px"><ng-container [viewStateOutlet]="machine" /></div>',
})
export class Machine {
  static providers = [provideStatefulView(withDefaultViews())];
  readonly machine = inject(ViewStateMachine);
  readonly flow = createFlow(this.machine, 'idle', {
    idle: { save: 'saving' },
    saving: { fail: 'error' },
    error: {},
  });
  readonly steps = {
    save: () => log(this.flow.send('save')),
    fail: () => log(this.flow.send('fail'), this.flow.send('save')),
    hide: () => this.machine.transitionTo(null).then(log),
  };

  constructor() {
    this.machine.add('saving', {
      view: Saving,
      insets: 10,
      onEnter: () => log('enter'),
      onExit: () => log('exit'),
    });
  }
}
