import {
  ApplicationRef,
  Directive,
  EnvironmentInjector,
  createComponent,
  inject,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import {
  Result,
  StatefulViewController,
  provideStatefulView,
  withTransition,
} from 'ngx-stateful-view';
import { Observable, Subscriber } from 'rxjs';
import { useFakeClock } from '../test-support/clock';
import { component, configure, takeErrors } from '../test-support/render';
import { Model } from './model';
import { RUNS, SEED, playAll, sequenceOf, verify } from './sequences';

/** One sequence's view, with everything that the steps need to drive and observe it. */
class World {
  readonly model = new Model();
  readonly source = signal<unknown>(null);
  readonly key = signal(0);
  readonly requests = new Set<Subscriber<unknown>>();
  readonly transitions: (() => void)[] = [];
  controller!: StatefulViewController<string>;
  element!: HTMLElement;
  /** The step that the next callback takes. */
  armed?: 'reload' | 'cancel' | 'reset';
  values = 0;
  reports = 0;
  unsettled = 0;

  constructor(readonly keyed: boolean) {}

  readonly onError = () => (this.reports++, this.onStateChange());
  readonly onStateChange = () => {
    const action = this.armed;
    this.armed = undefined;
    if (action === 'reload' && !this.controller.canReload()) return;
    if (action) this.controller[action]();
  };

  newSource() {
    return new Observable((request) => {
      this.requests.add(request);
      verify(this.requests.size === 1, 'two requests are alive');
      return () => this.requests.delete(request);
    });
  }

  newRows() {
    return `generation ${this.model.generation} rows ${++this.values}`;
  }

  /** Sends through the open request, if the model says that there is one. */
  send(update: () => void, deliver: (request: Subscriber<unknown>) => void) {
    if (!this.model.live) return;
    update();
    [...this.requests].forEach(deliver);
  }

  track(promise: Promise<void>) {
    this.unsettled++;
    promise.then(() => this.unsettled--);
  }
}

let world: World;

@Directive({ selector: '[appProbe]' })
class Probe {
  constructor() {
    world.controller = inject(StatefulViewController);
  }
}

const hosts = ['', 'key: world.key();'].map((key) =>
  component(
    `<p *statefulView="world.source() as rows; ${key} steady: false; idle: any; error: { view: any, minimum: 15 };
        loading: { view: any, after: 20, minimum: 30 }; empty: { view: any, after: 10 };
        views: { offline: any }; onError: world.onError; onStateChange: world.onStateChange;
        let busy = loading; let error = error">{{ rows }} {{ busy }} {{ !!error }}</p>
     <ng-template #any let-state="state"><p appProbe>{{ state }}</p></ng-template>`,
    () => ({ world }),
    { imports: [Probe] },
  ),
);

async function check() {
  TestBed.tick();
  await new Promise<void>(queueMicrotask);
  const text = world.element.textContent!;
  const generation = /generation (\d+)/.exec(text)?.[1];
  verify(world.element.childElementCount <= 1, `two views are shown: ${text}`);
  verify(!generation || Number(generation) === world.model.generation, `stale content: ${text}`);
}

function endTransitions() {
  world.transitions.splice(0).forEach((end) => end());
}

async function rest() {
  for (let turn = 0; turn < 4; turn++) {
    await check();
    jasmine.clock().tick(600);
  }
  await check();
  for (let turn = 0; turn < 8; turn++) await Promise.resolve();
  const text = world.element.textContent;
  verify(text === world.model.text, `"${text}" is shown in place of "${world.model.text}"`);
  verify(world.unsettled === 0, 'a promise has not settled');
}

function bind(source: unknown) {
  world.model.bind(!!source, world.keyed);
  world.source.set(source);
  return check();
}

const STEPS: Record<string, (world: World) => unknown> = {
  rows(w) {
    const rows = w.newRows();
    w.send(
      () => w.model.succeed(rows),
      (request) => request.next(rows),
    );
  },
  empty: (w) =>
    w.send(
      () => w.model.succeed(''),
      (request) => request.next(Result.success('')),
    ),
  loading: (w) =>
    w.send(
      () => w.model.start(),
      (request) => request.next(Result.loading()),
    ),
  idle: (w) =>
    w.send(
      () => w.model.drop(),
      (request) => request.next(Result.idle()),
    ),
  errorResult: (w) =>
    w.send(
      () => w.model.fail(),
      (request) => request.next(Result.error('x')),
    ),
  offline: (w) =>
    w.send(
      () => w.model.goOffline(true),
      (request) => request.next(Result.custom('offline')),
    ),
  streamError: (w) =>
    w.send(
      () => (w.model.fail(), (w.model.live = false)),
      (request) => request.error('x'),
    ),
  complete: (w) =>
    w.send(
      () => (w.model.loading && w.model.succeed(), (w.model.live = false)),
      (request) => request.complete(),
    ),
  reload: (w) => (w.model.reload(), w.controller.canReload() && w.controller.reload()),
  cancel: (w) => (w.model.cancel(), w.controller.cancel()),
  reset: (w) => (w.model.reset(), w.controller.reset()),
  show: (w) => (w.model.goOffline(false), w.controller.show('offline')),
  startLoading: (w) => (w.model.start(), w.track(w.controller.startLoading())),
  endLoading(w) {
    const value = w.newRows();
    w.model.succeed(value);
    w.track(w.controller.endLoading({ value }, { animated: false }));
  },
  bindObservable: (w) => bind(w.newSource()),
  bindLoader: (w) => bind(() => w.newSource()),
  bindNull: (w) => w.source() && bind(null),
  changeKey(w) {
    if (!w.keyed) return undefined;
    w.model.changeKey();
    w.key.update((key) => key + 1);
    return check();
  },
  armReload: (w) => (w.armed = 'reload'),
  armCancel: (w) => (w.armed = 'cancel'),
  armReset: (w) => (w.armed = 'reset'),
  tick5: () => (jasmine.clock().tick(5), check()),
  tick20: () => (jasmine.clock().tick(20), check()),
  endTransitions,
  check,
  rest,
};

async function play(keyed: boolean, steps: string[], destroyEarly: boolean) {
  const { model } = (world = new World(keyed));
  const host = createComponent(hosts[Number(keyed)], {
    environmentInjector: TestBed.inject(EnvironmentInjector),
  });
  world.element = host.location.nativeElement;
  TestBed.inject(ApplicationRef).attachView(host.hostView);
  try {
    await check();
    await bind(world.newSource());
    for (const step of steps) {
      const [state, failures, armed] = [model.state, model.failures, world.armed];
      await STEPS[step](world);
      if (armed && (model.state !== state || model.failures !== failures)) model[armed]();
      verify(
        world.controller.state() === model.state,
        `${step} led to ${world.controller.state()}`,
      );
      verify(
        world.requests.size === Number(model.live),
        `${world.requests.size} requests are alive`,
      );
    }
    if (!destroyEarly) await rest();
  } finally {
    host.destroy();
  }
  for (let turn = 0; turn < 12; turn++) await Promise.resolve();
  verify(world.requests.size === 0, 'a request outlived the view');
  verify(world.unsettled === 0, 'a promise outlived the view');
  verify(world.reports === model.failures, `${model.failures} failures, ${world.reports} reports`);
  verify(takeErrors().length === 0, 'ErrorHandler was called');
}

describe('a view under random use', () => {
  useFakeClock();

  it(
    `agrees with the model in ${RUNS} sequences from seed ${SEED}`,
    async () => {
      // Some sequences do bind a new source on every check, which the library warns about.
      spyOn(console, 'warn');
      const byHand = () => ({
        finished: new Promise<void>((end) => world.transitions.push(end)),
        cancel: () => undefined,
      });
      configure(provideStatefulView(withTransition(() => byHand)));
      const inputs = [fc.boolean(), sequenceOf(STEPS), fc.boolean()];
      expect(await playAll(RUNS, inputs, play)).toBe(RUNS);
    },
    2 ** 31 - 1,
  );
});
