import { Component, inject, resource, signal } from '@angular/core';
import {
  QueryClient,
  injectQuery,
  provideTanStackQuery,
} from '@tanstack/angular-query-experimental';
import {
  StatefulView,
  combine,
  fromQuery,
  provideStatefulView,
  withDefaultViews,
} from 'ngx-stateful-view';
import { firstValueFrom } from 'rxjs';
import { Api, find, log, press } from '../../runner/kit';

const providers = [provideStatefulView(withDefaultViews())];

@Component({
  selector: 'app-root',
  imports: [StatefulView],
  template: '<p *statefulView="lost"></p><p *statefulView="lost"></p>',
})
export class LostConnection {
  static providers = providers;
  readonly lost = (): Promise<Response> => fetch('/drop');
  readonly steps = { retry: () => press() };
}

@Component({
  selector: 'app-root',
  imports: [StatefulView],
  template: '<div *statefulView="wines as list"><input id="filter" /> {{ list }}</div>',
})
export class FilteredQuery {
  static providers = [providers, provideTanStackQuery(new QueryClient())];
  readonly cached = inject(QueryClient).setQueryData(
    ['wines'],
    ['Low Tide', 'Late Orchard', 'Quiet Bell'],
  );
  readonly term = signal('');
  readonly wines = fromQuery(
    injectQuery(() => {
      const term = this.term();
      return {
        queryKey: ['wines'],
        queryFn: (): string[] => [],
        staleTime: Infinity,
        select: (all: string[]) => all.filter((name) => name.startsWith(term)),
      };
    }),
  );
  readonly steps = {
    focus: () => find('input').focus(),
    type: () => this.term.set('L'),
    more: () => this.term.set('Lo'),
  };
}

@Component({
  selector: 'app-root',
  imports: [StatefulView],
  template: '<p *statefulView="source as text; onErrorWithContent: note">{{ text }}</p>',
})
export class HandMadeResource {
  static providers = providers;
  readonly source = {
    status: signal('resolved'),
    value: signal('a'),
    error: signal<unknown>(undefined),
  };
  readonly note = (error: unknown): void => log('onErrorWithContent', error);
  readonly steps = {
    fail: () => {
      this.source.status.set('error');
      this.source.error.set('x');
    },
  };
}

@Component({
  selector: 'app-root',
  imports: [StatefulView],
  template: '<p *statefulView="page as all; onError: note">{{ all.user }} {{ all.orders }}</p>',
})
export class Combination {
  static providers = providers;
  readonly users = new Api();
  readonly orders = new Api();
  readonly id = signal(1);
  readonly page = combine({
    user: resource({
      params: this.id,
      loader: ({ params }) => firstValueFrom(this.users.get(`user ${params}`)),
    }),
    orders: this.orders.get('orders'),
  });
  readonly note = (error: unknown): void => log('onError', error);
  readonly steps = {
    'one part': () => this.orders.reply('3'),
    'the other fails': () => this.users.fail('x'),
    retry: () => press(),
    reply: () => this.users.reply('Ann'),
    'next user': () => this.id.set(2),
  };
}
