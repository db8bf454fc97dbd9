import { Component, signal } from '@angular/core';
import {
  StatefulView,
  combine,
  fromState,
  loadEach,
  provideStatefulView,
  skeleton,
  stateful,
  withRetry,
} from 'ngx-stateful-view';
import { Api, log, press } from '../../runner/kit';
import { providers } from './setup';

@Component({
  selector: 'app-root',
  imports: [StatefulView],
  template: `<p id="rows" style="height: 200px" *statefulView="load as text; onError: note">
      {{ text }}
    </p>
    <footer id="end">End</footer>`,
})
export class DetailPage {
  static providers = providers;
  readonly api = new Api();
  readonly id = signal(1);
  readonly load = stateful(loadEach(this.id, (id) => this.api.get(`${id}`)));
  readonly note = (error: unknown): void => log('onError', error);
  readonly steps = {
    reply: () => this.api.reply('a'),
    refresh: () => this.load.reload(),
    edit: () => this.load.update((text) => `${text}!`),
    'failed refresh': () => this.api.fail({ status: 503 }),
    retry: () => press(),
    'reply again': () => this.api.reply('b'),
    'next id': () => this.id.set(2),
    missing: () => this.api.fail({ status: 404 }),
    'third id': () => this.id.set(3),
    'signed out': () => this.api.fail({ status: 401 }),
  };
}

@Component({
  selector: 'app-root',
  imports: [StatefulView],
  template: '<p *statefulView="a"></p><p *statefulView="b"></p><footer id="end">End</footer>',
})
export class TwoFailuresWithoutAScope {
  static providers = providers;
  readonly api = new Api();
  readonly a = this.api.get('a');
  readonly b = this.api.get('b');
  readonly steps = {
    fail: () => this.api.fail({ status: 0 }),
    online: () => dispatchEvent(new Event('online')),
    retry: () => press(),
  };
}

@Component({
  selector: 'app-root',
  imports: [StatefulView],
  template: '<p *statefulView="page as all">{{ all.user }} {{ all.orders }}</p>',
})
export class Retries {
  static providers = [providers, provideStatefulView(withRetry({ attempts: 2, delay: 10 }))];
  readonly users = new Api();
  readonly orders = new Api();
  readonly page = combine({ user: this.users.get('user'), orders: this.orders.get('orders') });
  readonly fail = (): void => this.orders.fail({ status: 503 });
  readonly steps = {
    'one part': () => this.users.reply('Ann'),
    first: this.fail,
    second: this.fail,
    third: this.fail,
    retry: () => press(),
    reply: () => this.orders.reply('3'),
  };
}

@Component({
  selector: 'app-root',
  imports: [StatefulView],
  template: `
    <p *statefulView="state() as rows; onReload: reload">{{ rows }}</p>
    <ul id="list" *statefulView="store as rows; loading: bones">
      @for (row of rows; track row) {
        <li>{{ row }}</li>
      }
    </ul>
  `,
})
export class FlagsAndASkeleton {
  static providers = providers;
  readonly state = signal({ value: [] as string[], loading: true, error: '' });
  readonly reload = (): void => {
    log('reload');
    this.state.update((last) => ({ ...last, loading: true, error: '' }));
  };
  readonly store = fromState(this.state, { reload: this.reload });
  readonly bones = skeleton(['One', 'Two']);
  readonly steps = {
    fail: () => this.state.set({ value: [], loading: false, error: 'x' }),
    retry: () => press(),
    empty: () => this.state.set({ value: [], loading: false, error: '' }),
    poll: this.reload,
    rows: () => this.state.set({ value: ['a'], loading: false, error: '' }),
  };
}
