import { inject } from '@angular/core';
import { rxResource } from '@angular/core/rxjs-interop';
import { TestBed } from '@angular/core/testing';
import * as router from '@angular/router';
import { provideLocationMocks } from '@angular/common/testing';
import { describeFrom } from '../../test-support/angular';
import { Backend } from '../../test-support/backend';
import { settle, useFakeClock } from '../../test-support/clock';
import { PLACES } from '../../test-support/places';
import { component, configure, render } from '../../test-support/render';
import { configureStock } from '../../test-support/stock';

// Angular has these from 22.2 on.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
const { nonBlocking, withRouterResources }: any = { ...router };

describeFrom(22)('a non-blocking resource of a route', () => {
  useFakeClock();
  let backend: Backend;
  let failures: unknown[];
  beforeEach(() => {
    backend = new Backend();
    failures = [];
    configureStock({
      animated: false,
      loading: { after: 0 },
      onError: (error) => failures.push(error),
    });
  });

  function show({ wrap, pick } = PLACES['alone']) {
    const route = {
      path: ':id',
      component: component('<p *statefulView="source as wine">{{ pick(wine) }}</p>', () => ({
        source: wrap(inject(router.ActivatedRoute)['resources']!['wine']),
        pick,
      })),
      resources: ({ params }) => ({
        wine: nonBlocking(
          rxResource({ params: () => params()['id'], stream: () => backend.request$ }),
        ),
      }),
    };
    configure(router.provideRouter([route], withRouterResources()), provideLocationMocks());
    return render('<router-outlet />', {}, { imports: [router.RouterOutlet] });
  }

  async function go(url: string) {
    void TestBed.inject(router.Router).navigateByUrl(url);
    await settle();
    await settle();
  }

  for (const [name, place] of Object.entries(PLACES)) {
    it(`shows the wait, a failure and its Retry, and never the last record, ${name}`, async () => {
      const view = show(place);
      await go('/1');
      expect([view.text(), TestBed.inject(router.Router).url]).toEqual(['Loading…', '/1']);
      await backend.reply('Low Tide');
      expect(view.text()).toBe('Low Tide');
      await go('/2');
      expect(view.text()).toBe('Loading…');
      await backend.fail({ status: 503 });
      expect(view.text()).toBe('The server is having trouble. Try again in a moment.Retry');
      await view.click();
      await backend.reply('Three Crows');
      expect([view.text(), failures, backend.requests]).toEqual([
        'Three Crows',
        [{ status: 503 }],
        3,
      ]);
    });
  }

  it('shows an empty reply and a 404', async () => {
    const view = show();
    await go('/1');
    await backend.reply('');
    expect(view.text()).toBe('Nothing here yet.');
    await go('/2');
    await backend.fail({ status: 404 });
    expect(view.text()).toBe('This could not be found.');
  });
});
