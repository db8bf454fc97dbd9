import { Component, OnInit, signal } from '@angular/core';
import {
  QueryClient,
  injectQuery,
  onlineManager,
  provideTanStackQuery,
} from '@tanstack/angular-query-experimental';
import { StatefulOverlay, StatefulView, fromQuery, stateful } from 'ngx-stateful-view';
import { Api, find, log, pause } from '../../runner/kit';
import { providers } from './setup';

@Component({
  selector: 'app-root',
  imports: [StatefulView],
  template: `
    <div class="navbar"><div *statefulView="rows"></div></div>
    <div class="btn"><div *statefulView="rows"></div></div>
  `,
  styles: '.navbar, .btn { height: 300px }',
})
export class ClassNamesWithoutBootstrap {
  static providers = providers;
  readonly api = new Api();
  readonly rows = this.api.get();
  readonly steps = { fail: () => this.api.fail({ status: 400 }) };
}

@Component({
  selector: 'app-root',
  imports: [StatefulView],
  template: `
    @for (number of numbers; track number) {
      <section [attr.id]="$first ? 'first' : $last ? 'last' : null" [style.width.px]="width()">
        <div *statefulView="rows"></div>
      </section>
    }
  `,
})
export class SixtyViews {
  static providers = providers;
  readonly numbers = Array.from({ length: 60 }, (_, index) => index);
  readonly rows = signal([]);
  readonly width = signal(800);
  readonly steps = {
    narrow: async () => {
      this.width.set(40);
      await pause();
      find('#last').scrollIntoView();
    },
  };
}

@Component({
  selector: 'app-root',
  imports: [StatefulView],
  template: `
    <div class="above"></div>
    <div style="display: contents">
      <ng-container *statefulView="rows as text">
        <p id="first" style="height: 100px">{{ text }}</p>
        <p id="second" style="height: 100px">{{ text }}</p>
      </ng-container>
    </div>
  `,
})
export class ContentThatMoves {
  static providers = providers;
  readonly api = new Api();
  readonly rows = stateful(this.api.get());
  readonly steps = {
    reply: () => this.api.reply('a'),
    'failed refresh': () => (this.rows.reload(), this.api.fail({ status: 500 })),
    'move without a render': async () => {
      const top = (): number => find('[data-stateful-notice] button').getBoundingClientRect().top;
      const before = top();
      find('.above').style.height = '200px';
      await pause(600);
      log('the notice has followed', top() - before > 150);
    },
  };
}

/** As a user's test has it: the entries have nothing but a target. */
class ResizeObserverStub {
  constructor(readonly report: (entries: { target: Element }[]) => void) {}

  observe(target: Element): void {
    setTimeout(() => this.report([{ target }]));
  }

  unobserve = (): void => undefined;
  disconnect = (): void => undefined;
}

@Component({
  selector: 'app-root',
  imports: [StatefulOverlay, StatefulView],
  template: `
    <p style="height: 200px" *statefulView="rows as text">{{ text }}</p>
    <p style="height: 200px" [statefulOverlay]="rows">Chart</p>
  `,
})
export class AStubbedResizeObserver {
  static providers = providers;
  readonly api = new Api();
  readonly rows = stateful(this.api.get());
  readonly steps = {
    reply: () => this.api.reply('a'),
    'failed refresh': () => (this.rows.reload(), this.api.fail({ status: 500 })),
  };

  constructor() {
    Object.assign(window, { ResizeObserver: ResizeObserverStub });
  }
}

@Component({ selector: 'app-problem', template: 'A problem' })
class Problem implements OnInit {
  ngOnInit(): void {
    log('ngOnInit');
  }
}

@Component({
  selector: 'app-root',
  imports: [Problem, StatefulView],
  template: `
    <p *statefulView="rows as text; error: problem">{{ text }}</p>
    <ng-template #problem><app-problem /></ng-template>
  `,
})
export class APausedQuery {
  static providers = [...providers, ...provideTanStackQuery(new QueryClient())];
  readonly rows = fromQuery(injectQuery(() => ({ queryKey: ['rows'], queryFn: async () => 'a' })));
  readonly steps = { online: () => onlineManager.setOnline(true) };

  constructor() {
    onlineManager.setOnline(false);
  }
}

@Component({
  selector: 'app-root',
  imports: [StatefulView],
  template: '<p *statefulView="rows as text">{{ text }}</p>',
})
export class TwoEarlyEdits {
  static providers = providers;
  readonly api = new Api();
  readonly rows = stateful(this.api.get());
  readonly edit = (): void => this.rows.update((text) => `${text}!`);
  readonly steps = {
    edit: this.edit,
    'edit again': this.edit,
    reply: () => this.api.reply('a'),
    'reply again': () => this.api.reply('b'),
  };
}
