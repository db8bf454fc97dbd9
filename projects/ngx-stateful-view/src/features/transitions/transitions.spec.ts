import { animate, style, transition, trigger } from '@angular/animations';
import { inject, signal } from '@angular/core';
import { provideAnimations, provideNoopAnimations } from '@angular/platform-browser/animations';
import { provideAnimationsAsync } from '@angular/platform-browser/animations/async';
import {
  Result,
  StatefulViewController,
  provideStatefulView,
  stateful,
  withFade,
  withTransition,
} from 'ngx-stateful-view';
import { withAngularAnimations } from 'ngx-stateful-view/animations';
import { BehaviorSubject } from 'rxjs';
import { settle, sleep, tick, trackTimers, until, useFakeClock } from '../../../test-support/clock';
import {
  component,
  configure,
  render,
  takeErrors,
  takeMessages,
} from '../../../test-support/render';

const STYLES = `
  .spin { animation: spin 1s linear infinite } @keyframes spin { to { rotate: 1turn } }
  .slow { animation: out 60s }
  .out { animation: out 30ms } @keyframes out { to { opacity: 0 } }`;

function renderSwaps({
  keys = '',
  loader = '',
  hidden = false,
  animations = [] as unknown[],
  first = Result.loading() as unknown,
} = {}) {
  const [source, key] = [new BehaviorSubject(first), signal(1)];
  const view = render(
    `<div ${hidden ? 'hidden' : ''}>
       <p *statefulView="source as value; key: key(); loading: wait; empty: none ${keys}">{{ value }}</p>
     </div>
     <ng-template #wait let-state="state"><p ${loader}><i class="spin"></i>{{ state }}</p></ng-template>
     <ng-template #none><p>empty</p></ng-template>`,
    { source, key },
    { styles: STYLES, animations },
  );
  const fading = () => view.query('p')?.getAnimations().length > 0;
  return { ...view, source, key, fading, count: () => view.element.querySelectorAll('p').length };
}

const engines = {
  withFade: () => [provideStatefulView(withFade())],
  'withAngularAnimations under provideAnimations': () => [
    provideAnimations(),
    provideStatefulView(withAngularAnimations()),
  ],
  'withAngularAnimations under provideAnimationsAsync': () => [
    provideAnimationsAsync(),
    provideStatefulView(withAngularAnimations()),
  ],
};

for (const [name, providers] of Object.entries(engines)) {
  describe(name, () => {
    beforeEach(() => configure(providers()));

    it('fades the old view out, inert and unchanged, and then the new one in', async () => {
      const view = renderSwaps({ keys: '; idle: wait', first: Result.idle() });
      await sleep(50);
      expect(view.fading()).withContext('first render').toBeFalse();

      const frames = new Set<string>();
      const observe = () =>
        frames.add(`${view.text()} inert:${view.query('p').inert} fading:${view.fading()}`);
      // A transition may start in a microtask, which is still before the browser paints.
      const observer = new MutationObserver(() => queueMicrotask(observe));
      observer.observe(view.element, { subtree: true, childList: true, attributes: true });
      view.source.next([]);
      await until(() => view.text() === 'empty' && !view.fading());
      observer.disconnect();
      expect([...frames]).toEqual(['idle inert:true fading:true', 'empty inert:false fading:true']);
      expect(getComputedStyle(view.query('p')).opacity).toBe('1');
    });

    for (const hidden of [false, true]) {
      it(`ends with one view after 20 flips${hidden ? ' under a hidden ancestor' : ''}`, async () => {
        const view = renderSwaps({ hidden });
        for (let flip = 0; flip < 20; flip++) {
          view.source.next(flip % 2 ? [] : Result.loading());
          await sleep(5);
          expect(view.count()).toBe(1);
        }
        await until(() => view.text() === 'empty' && !view.fading());
        expect([view.count(), view.query('p').inert]).toEqual([1, false]);
      });
    }

    it('animates several views at once, each to its end', async () => {
      const source = new BehaviorSubject<unknown>(Result.loading());
      const view = render(
        `@for (row of [1, 2, 3]; track row) { <p *statefulView="source; loading: wait">a</p> }
         <ng-template #wait><p>-</p><p>-</p></ng-template>`,
        { source },
      );
      source.next('a');
      await until(
        () => view.text() === 'aaa' && !view.element.getAnimations({ subtree: true }).length,
      );
      expect(view.element.querySelector('[inert]')).toBeNull();
    });

    it('removes a loader that has an animate.leave of its own', async () => {
      const view = renderSwaps({ loader: 'animate.leave="out"' });
      view.source.next('a');
      await until(() => view.text() === 'a');
      expect(view.count()).toBe(1);
    });

    it('lets a view with an animate.leave of its own leave only once', async () => {
      const view = renderSwaps({
        loader: 'animate.leave="slow"',
        keys: '; idle: wait',
        first: Result.idle(),
      });
      const loader = view.query('p');
      view.source.next([]);
      await until(() => view.text().includes('empty'));
      expect(loader.isConnected).toBeFalse();
    });

    if (name === 'withFade') return;

    it('does not animate under [@.disabled]', async () => {
      const source = new BehaviorSubject<unknown>(Result.loading());
      const view = render(
        `<div [@.disabled]="true"><p *statefulView="source; loading: wait">a</p></div>
         <ng-template #wait><p>-</p></ng-template>`,
        { source },
        { animations: [trigger('unused', [])] },
      );
      await until(() => view.query('.ng-animate-disabled'));
      source.next('a');
      await settle();
      expect([view.text(), view.query('p').getAnimations()]).toEqual(['a', []]);
    });

    it('removes a loader that has a legacy trigger of its own', async () => {
      const animations = [
        trigger('out', [transition(':leave', animate(30, style({ opacity: 0 })))]),
      ];
      const view = renderSwaps({ loader: '@out', animations });
      await sleep(50);
      view.source.next('a');
      await until(() => view.text() === 'a');
      expect(view.count()).toBe(1);
    });
  });
}

describe('dropped content', () => {
  it('does not stay for an animate.leave of its own', async () => {
    const source = new BehaviorSubject<unknown>('a');
    const view = render(
      '<p *statefulView="source" animate.leave="slow">a</p>',
      { source },
      { styles: STYLES },
    );
    source.next(Result.idle());
    await settle();
    expect(view.text()).toBe('');
  });
});

describe('withFade', () => {
  it('does not animate under [@.disabled]', async () => {
    configure(provideAnimations(), provideStatefulView(withFade()));
    const source = new BehaviorSubject<unknown>([]);
    const view = render(
      `<div [@.disabled]="true"><p *statefulView="source; empty: none">a</p></div>
       <ng-template #none><p>-</p></ng-template>`,
      { source },
    );
    source.next('a');
    await settle();
    expect([view.text(), view.query('p').getAnimations()]).toEqual(['a', []]);
  });
});

describe('withAngularAnimations', () => {
  it('runs the animations that it is given', async () => {
    const leave = animate('10s', style({ transform: 'scale(0)' }));
    configure(provideAnimations(), provideStatefulView(withAngularAnimations({ leave })));
    const view = renderSwaps();
    view.source.next('a');
    await until(view.fading);
    const effect = view.query('p').getAnimations()[0].effect as KeyframeEffect;
    expect(effect.getKeyframes().at(-1)!['transform']).toBe('scale(0)');
    await sleep(700);
    expect(view.text()).withContext('a long animation is not cut short').toBe('loading');
  });

  it('swaps views when the browser refuses the animation', async () => {
    const leave = animate('10ms no-such-easing', style({ opacity: 0 }));
    configure(provideAnimations(), provideStatefulView(withAngularAnimations({ leave })));
    const view = renderSwaps();
    view.source.next('a');
    await until(() => view.text() === 'a');
    expect([view.count(), view.query('p').inert]).toEqual([1, false]);
  });

  it('plays nothing for a view that is destroyed as its transition starts', async () => {
    configure(provideAnimations(), provideStatefulView(withAngularAnimations()));
    const view = renderSwaps();
    const animate = spyOn(view.query('p'), 'animate').and.callThrough();
    view.source.next('a');
    view.fixture.detectChanges();
    view.fixture.destroy();
    animate.calls.reset();
    await settle();
    expect(animate).not.toHaveBeenCalled();
  });

  it('reports a missing animation provider once, and still swaps views', async () => {
    configure(provideStatefulView(withAngularAnimations()));
    const view = renderSwaps();
    view.source.next('a');
    await settle();
    expect(view.text()).toBe('a');
    expect(takeMessages()).toEqual([jasmine.stringContaining('provideAnimations()')]);
  });
});

describe('a transition', () => {
  useFakeClock();
  let log: string[];
  beforeEach(() => (log = []));

  const endless = () =>
    withTransition(() => (_, phase) => {
      log.push(phase);
      return { finished: new Promise(() => undefined), cancel: () => log.push(`cancel ${phase}`) };
    });
  const swapped = async (options?) => {
    const view = renderSwaps(options);
    // The loader has come in.
    await tick(500);
    log.length = 0;
    view.source.next('a');
    await settle();
    return view;
  };

  it('cannot strand a view by never ending', async () => {
    configure(provideStatefulView(endless()));
    const view = await swapped();
    expect(view.text()).toBe('loading');
    await tick(500);
    expect(view.text()).toBe('a');
    await tick(500);
    expect(log).toEqual(['leave', 'cancel leave', 'enter', 'cancel enter']);
  });

  it('gets as long as the animations that it started, each view for itself', async () => {
    const onLabel = (element) => {
      element.firstChild?.animate([], Number(element.title));
      return { finished: new Promise(() => undefined), cancel: () => undefined };
    };
    configure(provideStatefulView(withTransition(() => onLabel)));
    const source = new BehaviorSubject<unknown>(Result.loading());
    const view = render(
      `@for (ms of [1000, 2000]; track ms) {
         <p *statefulView="source; loading: wait"><b>a</b></p>
         <ng-template #wait><p [title]="ms"><i>-</i></p></ng-template>
       }`,
      { source },
    );
    await tick(3000);
    const surveys = spyOn(document, 'getAnimations').and.callThrough();
    source.next('a');
    await tick(1499);
    expect([view.text(), surveys.calls.count()]).toEqual(['--', 1]);
    await tick(1);
    expect(view.text()).toBe('a-');
    await tick(1000);
    expect(view.text()).toBe('aa');
  });

  it('gets no more time for an animation that was already running', async () => {
    configure(provideStatefulView(endless()));
    const view = renderSwaps();
    const progress = view.query('i').animate([], 60_000);
    await progress.ready;
    progress.currentTime = 100;
    view.source.next('a');
    await tick(500);
    expect(view.text()).toBe('a');
  });

  it('is called off when the state comes back', async () => {
    configure(provideStatefulView(endless()));
    const view = await swapped();
    const loader = view.query('p');
    view.source.next(Result.idle());
    view.source.next(Result.loading());
    await tick(1000);
    expect([view.query('p'), loader.inert, log]).toEqual([
      loader,
      false,
      ['leave', 'cancel leave'],
    ]);
  });

  it("keeps a leaving component's last values", async () => {
    configure(provideStatefulView(endless()));
    const Failed = component('{{ load.error() }}', () => ({
      load: inject(StatefulViewController),
    }));
    const source = new BehaviorSubject<unknown>(Result.error('x'));
    const view = render('<p *statefulView="source; error: Failed"></p>', { source, Failed });
    source.next('a');
    await settle();
    expect(view.text()).toBe('x');
  });

  it('is not ended by the end of one that was called off', async () => {
    const ends: (() => void)[] = [];
    const byHand = () => ({
      finished: new Promise<void>((end) => ends.push(end)),
      cancel: () => undefined,
    });
    configure(provideStatefulView(withTransition(() => byHand)));
    const view = await swapped();
    for (const results of [[Result.idle(), Result.loading()], ['b']]) {
      results.forEach((result) => view.source.next(result));
      await settle();
    }
    const [calledOff, current] = ends.slice(-2);
    calledOff();
    await settle();
    expect(view.text()).toBe('loading');
    current();
    await settle();
    expect(view.text()).toBe('b');
  });

  it('never keeps dropped content on screen', async () => {
    configure(provideStatefulView(endless()));
    const view = await swapped();
    await tick(500);
    view.source.next(Result.idle());
    await settle();
    expect(view.text()).toBe('');
  });

  it('leaves nothing behind when the view is destroyed', async () => {
    configure(provideStatefulView(endless()));
    const timers = trackTimers();
    const view = await swapped();
    view.fixture.destroy();
    await settle();
    expect([timers.stop(), log]).toEqual([0, ['leave', 'cancel leave']]);
  });

  for (const how of ['throws', 'rejects']) {
    it(`is reported once when it ${how}`, async () => {
      const broken = withTransition(() => (_, phase) => {
        if (phase === 'enter') return undefined;
        if (how === 'throws') throw 'broken';
        return { finished: Promise.reject('broken'), cancel: () => undefined };
      });
      configure(provideStatefulView(broken));
      expect([(await swapped()).text(), takeErrors()]).toEqual(['a', ['broken']]);
    });
  }

  it('delays the promise of a controller, unless the call is not animated', async () => {
    configure(provideStatefulView(endless()));
    const view = render(
      '<p *statefulView="load; idle: any; loading: any">a</p><ng-template #any><p></p></ng-template>',
      () => ({ load: stateful(null) }),
    );
    const instant = view.host.load.startLoading({ animated: false });
    await settle();
    await expectAsync(instant).already.toBeResolved();
    expect(log).toEqual([]);
    const animated = view.host.load.endLoading({ value: 'a' as never });
    await tick(500);
    await expectAsync(animated).toBePending();
    await tick(500);
    await expectAsync(animated).already.toBeResolved();
  });

  const skips = {
    'with animated: false': () => ({ keys: '; animated: false' }),
    'with animated: false in the defaults': () =>
      configure(provideStatefulView({ animated: false })),
    'with no-op animations': () => configure(provideNoopAnimations()),
    'with reduced motion': () =>
      void spyOn(window, 'matchMedia').and.returnValue({ matches: true } as never),
  };
  for (const [when, arrange] of Object.entries(skips)) {
    it(`is skipped ${when}`, async () => {
      configure(provideStatefulView(endless()));
      expect([(await swapped(arrange())).text(), log]).toEqual(['a', []]);
    });
  }

  it('refuses a negative fade', () => {
    expect(() => withFade({ duration: -1 })).toThrowError(/"duration" must be a number/);
  });
});
