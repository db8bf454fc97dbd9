import { NgZone, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideAnimations } from '@angular/platform-browser/animations';
import {
  Result,
  action,
  provideStatefulView,
  stateful,
  withDefaultViews,
  withFade,
} from 'ngx-stateful-view';
import { withAccessibility } from 'ngx-stateful-view/a11y';
import { withAngularAnimations } from 'ngx-stateful-view/animations';
import { Subject } from 'rxjs';
import { settle, sleep, trackTimers } from '../test-support/clock';
import { trackListeners } from '../test-support/listeners';
import { component, configure, render } from '../test-support/render';
import { configureStock } from '../test-support/stock';

const CYCLES = 10_000;
const LONG = 300_000;

async function collectGarbage() {
  for (let pass = 0; pass < 3; pass++) {
    await window['gc']({ type: 'major', execution: 'async' });
    await sleep(20);
  }
}

describe("the page's notice", () => {
  for (const order of ['before', 'after']) {
    it(`keeps no component alive that went ${order} its write failed`, async () => {
      configureStock();
      const reply = new Subject();
      let editor!: WeakRef<object>;
      const Editor = component(
        '',
        () => {
          const own = {
            name: 'Merlot',
            save: action(() => reply, { message: (): string => own.name }),
          };
          editor = new WeakRef(own);
          void own.save.run();
          return own;
        },
        { selector: 'app-editor' },
      );
      const view = render(
        '@if (open()) { <app-editor /> }',
        { open: signal(true) },
        { imports: [Editor] },
      );
      if (order === 'after') reply.error({ status: 400 });
      view.host.open.set(false);
      await settle();
      reply.error({ status: 400 });
      await settle();
      await collectGarbage();
      const notice = document.querySelector('[data-stateful-notice]')!;
      expect([notice.textContent, !!editor.deref()]).toEqual(['Merlot', false]);
    });
  }
});

describe('mounting and destroying', () => {
  const engines = {
    withFade: () => [provideStatefulView(withFade())],
    withAngularAnimations: () => [
      provideAnimations(),
      provideStatefulView(withAngularAnimations()),
    ],
  };

  for (const [engine, providers] of Object.entries(engines)) {
    it(
      `${CYCLES} times with ${engine} leaves no subscription, timer, listener or node`,
      async () => {
        configure(providers(), provideStatefulView(withDefaultViews(), withAccessibility()));
        const [stream, value] = [new Subject(), signal<unknown>(undefined)];
        const [source, animated] = [signal<unknown>(null), signal(true)];
        const view = render(
          `@if (source()) {
             <p *statefulView="source(); animated: animated(); loading: { insets: 0 };
                empty: { after: 60000 }; error: { minimum: 60000 }" tabindex="0">rows</p>
           }`,
          () => ({ source, animated, shared: stateful(value, { onError: () => undefined }) }),
        );
        const nodes: WeakRef<Element>[] = [];
        const step = async (act: () => void) => {
          act();
          TestBed.inject(NgZone).run(() => TestBed.tick());
          await new Promise<void>(queueMicrotask);
          for (const node of view.element.children) nodes.push(new WeakRef(node));
        };
        const emit = (result) => () => (stream.next(result), value.set(result));

        // Each ends at another point: loading, leaving, entering, after, minimum, and a refresh.
        const endings = [
          [],
          [emit('a')],
          [
            () => (animated.set(false), emit('a')()),
            () => animated.set(true),
            emit(Result.idle()),
            emit('b'),
          ],
          [emit([])],
          [() => (animated.set(false), emit(Result.error('x'))())],
          [
            () => (animated.set(false), emit('a')()),
            () => view.query('p').focus(),
            emit(Result.loading()),
          ],
          [
            () => (animated.set(false), emit('a')()),
            () => view.query('p').focus(),
            emit(Result.idle()),
          ],
        ];
        const sources = [stream, value, view.host.shared];

        const [timers, listeners] = [trackTimers(), trackListeners()];
        for (let cycle = 0; cycle < CYCLES; cycle++) {
          await step(() => (value.set(undefined), view.host.shared.reset(), animated.set(true)));
          await step(() => source.set(sources[cycle % sources.length]));
          for (const act of endings[cycle % endings.length]) await step(act);
          await step(() => source.set(null));
          if (cycle % 100 === 0) await sleep(0);
        }
        // The application's one announcer finishes its last message.
        await sleep(1300);
        await collectGarbage();

        // The application as a whole follows the network, until it is destroyed.
        expect({ timers: timers.stop(), listeners: listeners.stop() }).toEqual({
          timers: 0,
          listeners: ['offline', 'online'],
        });
        expect(stream.observed).toBeFalse();
        expect(nodes.length).toBeGreaterThan(CYCLES);
        expect(new Set(nodes.flatMap((node) => node.deref() ?? [])).size).toBe(0);
      },
      LONG,
    );
  }
});

describe('mounting and destroying overlays and notices in a scope', () => {
  it(
    'leaves no listener or node',
    async () => {
      configureStock({
        animated: false,
        loading: { after: 0 },
        refreshing: { after: 0 },
        onError: () => undefined,
      });
      const [shown, rows] = [signal(false), new Subject()];
      const view = render(
        `@if (shown()) {
         <div [statefulOverlay]="rows" [statefulOverlayLoading]="{ insets: 4 }"><p>rows</p></div>
         <p *statefulView="rows">rows</p>
         <form [statefulOverlay]="true"><button [statefulOverlay]="true"></button></form>
       }`,
        { shown, rows },
      );
      const results = [
        Result.loading(),
        'a',
        Result.loading(),
        Result.error('x'),
        Result.error({ status: 503 }),
      ];
      const nodes: WeakRef<Element>[] = [];
      const listeners = trackListeners();
      for (let cycle = 0; cycle < 100; cycle++) {
        shown.set(true);
        for (const result of results.slice(0, 1 + (cycle % results.length))) {
          await settle();
          rows.next(result);
        }
        await settle();
        nodes.push(
          ...[...view.element.children, ...document.querySelectorAll('[data-stateful-outage]')].map(
            (node) => new WeakRef(node),
          ),
        );
        shown.set(false);
        await settle();
      }
      await sleep(1300);
      await collectGarbage();
      expect(listeners.stop()).toEqual(['offline', 'online', 'online']);
      expect(nodes.length).toBeGreaterThan(400);
      expect(nodes.filter((node) => node.deref()).length).toBe(0);
    },
    LONG,
  );
});

describe('a burst of 100,000 results', () => {
  it(
    'creates a view for the last state only, and holds on to nothing',
    async () => {
      const created: string[] = [];
      const named = (name) => component(name, () => (created.push(name), {}));
      const source = new Subject();
      const view = render(
        `<p *statefulView="source; loading: wait; empty: none; error: failed;
            onStateChange: ignore; onError: ignore"></p>`,
        {
          source,
          wait: named('wait'),
          none: named('none'),
          failed: named('failed'),
          ignore: () => 0,
        },
      );
      const heap = () => (window['gc'](), performance['memory'].usedJSHeapSize);
      const burst = (count: number) => {
        for (let i = 0; i < count; i += 4) {
          for (const result of [{ i }, Result.idle(), Result.error({ i }), []]) source.next(result);
        }
      };

      // Measured before any task or microtask could empty a queue.
      const growths = [1, 2, 3, 4].map(() => {
        const before = heap();
        burst(100_000);
        return heap() - before;
      });
      // A leak shows in every burst. The code that the engine compiles meanwhile shows only in some.
      expect(Math.min(...growths)).toBeLessThan(100_000);
      await settle();
      expect([created, view.text()]).toEqual([['wait', 'none'], 'none']);
    },
    LONG,
  );
});
