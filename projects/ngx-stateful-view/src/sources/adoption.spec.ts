import { Component } from '@angular/core';
import {
  QueryClient,
  injectQuery,
  onlineManager,
  provideTanStackQuery,
} from '@tanstack/angular-query-experimental';
import { combine, fromQuery, fromState, stateful } from 'ngx-stateful-view';
import { ReplaySubject, defer, map, of, throwError, timer } from 'rxjs';
import { Backend } from '../../test-support/backend';
import { settle, tick, until, useFakeClock } from '../../test-support/clock';
import { configure, render, takeWarnings } from '../../test-support/render';
import { configureStock } from '../../test-support/stock';

describe('code that an application already has', () => {
  beforeEach(() =>
    configureStock({ animated: false, loading: { after: 0 }, onError: () => undefined }),
  );

  it('is told once when Retry only replays the error of a call that has started its request', async () => {
    const started = new ReplaySubject();
    started.error(new Error('down'));
    const real = defer(() => throwError(() => new Error('down')));
    const view = render('', () => ({ loads: [stateful(started), stateful(real)] }));
    for (const load of [...view.host.loads, ...view.host.loads]) load.reload();
    expect(takeWarnings()).toEqual([jasmine.stringContaining('() => service.getAll()')]);
  });

  it("starts a component in a paused query's error template once", async () => {
    const started = jasmine.createSpy();
    const Trouble = Component({ selector: 'app-trouble', template: 'Trouble' })(
      class {
        ngOnInit() {
          started();
        }
      },
    );
    configure(provideTanStackQuery(new QueryClient()));
    onlineManager.setOnline(false);
    try {
      const view = render(
        '<p *statefulView="query; error: failed"></p><ng-template #failed><app-trouble /></ng-template>',
        () => ({
          query: fromQuery(
            injectQuery(() => ({ queryKey: [1], queryFn: () => new Backend().fetch() })),
          ),
        }),
        { imports: [Trouble] },
      );
      await until(() => view.text() === 'Trouble');
      expect(started).toHaveBeenCalledTimes(1);
    } finally {
      onlineManager.setOnline(true);
    }
  });

  for (const [reads, shown] of [
    ['error.body.code', 'Loading…'],
    ['kind', 'offline'],
  ]) {
    it(`shows "${shown}" for a paused query, if its error template reads ${reads}`, async () => {
      configure(provideTanStackQuery(new QueryClient()));
      onlineManager.setOnline(false);
      try {
        const view = render(
          `<p *statefulView="query; error: failed"></p><ng-template #failed let-error let-kind="errorKind">{{ ${reads} }}</ng-template>`,
          () => ({
            query: stateful(
              fromQuery(
                injectQuery(() => ({ queryKey: [1], queryFn: () => new Backend().fetch() })),
              ),
            ),
          }),
        );
        await until(() => view.host.query.errorKind());
        await settle();
        expect(view.text()).toBe(shown);
      } finally {
        onlineManager.setOnline(true);
      }
    });
  }

  it('keeps reset() and update() from a shared controller by combining a copy of its state', async () => {
    const { host } = render('', () => {
      const shared = stateful(of('a'));
      const copy = fromState(() => ({
        value: shared.value(),
        loading: shared.loading(),
        error: shared.error(),
      }));
      return { shared, whole: stateful(combine({ copy })) };
    });
    await settle();
    host.whole.update(() => ({ copy: 'edited' }));
    expect(host.whole.value()).toEqual({ copy: 'edited' });
    host.whole.reset();
    expect([host.whole.state(), host.shared.value()]).toEqual(['idle', 'a']);
  });

  describe('on a fake clock', () => {
    useFakeClock();

    it('gets content within two replies although it edits all the time, and then the latest', async () => {
      let writes = 0;
      const list$ = defer((known = writes) => timer(800).pipe(map(() => `${known} writes`)));
      const view = render('<p *statefulView="load as text">{{ text }}</p>', () => ({
        load: stateful(list$),
      }));
      for (; writes < 2;) {
        await tick(400);
        writes++;
        view.host.load.update((text) => text);
      }
      await tick(400);
      expect(view.text()).toBe('1 writes');
      await tick(800);
      expect([view.text(), view.host.load.loading()]).toEqual(['2 writes', false]);
    });
  });
});
