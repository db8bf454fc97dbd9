import {
  ApplicationRef,
  ChangeDetectorRef,
  Directive,
  EnvironmentInjector,
  NgZone,
  createComponent,
  createEnvironmentInjector,
  inject,
  runInInjectionContext,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { QueryClient, provideTanStackQuery } from '@tanstack/angular-query-experimental';
import fc from 'fast-check';
import {
  StatefulViewController,
  provideStatefulView,
  stateful,
  withErrorKinds,
} from 'ngx-stateful-view';
import { Observable, Subscriber } from 'rxjs';
import { useFakeClock } from '../test-support/clock';
import { component, configure } from '../test-support/render';
import { OWNED_SOURCES, OwnedSource } from './owned-sources';
import { OwnerModel } from './owner-model';
import { RUNS, SEED, playAll, sequenceOf, verify } from './sequences';

class World {
  readonly model: OwnerModel;
  readonly owned: OwnedSource;
  readonly source: unknown;
  readonly onReload?: () => void;
  /** The owner that each content element was first seen with. */
  readonly ownerOf = new WeakMap<Element, number>();
  /** The latest request, and the owner at its time. */
  request?: Subscriber<string[]>;
  askedFor?: number;
  controller!: StatefulViewController<string[]>;
  changeDetector!: ChangeDetectorRef;
  element!: HTMLElement;
  detached = false;
  /** An outcome came and went while the view was detached, so it need not know of it. */
  missedSome = false;
  values = 0;

  /** The source is made in a service, so it runs on while the view is detached. */
  constructor(kind: string, shared: boolean, steady: boolean) {
    this.model = new OwnerModel(steady);
    this.owned = OWNED_SOURCES[kind](
      new Observable(
        (request) => void ([this.request, this.askedFor] = [request, this.model.owner]),
      ),
    );
    const { source, onReload } = this.owned;
    this.source = shared ? stateful(source as never, { onReload }) : source;
    this.onReload = shared ? undefined : onReload;
  }

  newRows() {
    return [`owner ${this.model.owner} rows ${++this.values}`];
  }
}

let world: World;

@Directive({ selector: '[appProbe]' })
class Probe {
  constructor() {
    world.controller = inject(StatefulViewController);
  }
}

const Host = component(
  `<p *statefulView="world.source as rows; loading: any; empty: any; error: any; onReload: world.onReload;
      steady: world.model.steady; let busy = loading; let kind = errorKind" appProbe>{{ rows }} {{ busy }} {{ kind }}</p>
   <ng-template #any let-state="state" let-busy="loading" let-kind="errorKind">
     <i appProbe>{{ state }} {{ busy }} {{ kind }}</i></ng-template>`,
  () => ((world.changeDetector = inject(ChangeDetectorRef)), { world }),
  { imports: [Probe] },
);

/** Lets effects, promises and TanStack's timers run, and looks at the page after each check. */
async function check() {
  const { model, element, ownerOf, owned } = world;
  for (let turn = 0; turn < 3; turn++) {
    // In the zone, as in an application. From outside, TanStack's entering it starts another tick.
    TestBed.inject(NgZone).run(() => TestBed.tick());
    for (let microtask = 0; microtask < 12; microtask++) await Promise.resolve();
    jasmine.clock().tick(0);
  }
  if (world.detached) return;

  const text = element.textContent!.trim();
  const content = element.querySelector('p');
  if (content) {
    verify(text.startsWith(`owner ${model.owner} `), `another owner's content: ${text}`);
    if (!ownerOf.has(content)) ownerOf.set(content, model.owner);
    verify(owned.anonymous || ownerOf.get(content) === model.owner, "another owner's nodes");
  }
  if (world.missedSome && !model.succeeded) return;
  verify(text === model.text, `"${text}" is shown in place of "${model.text}"`);
  world.missedSome = false;
}

/** No check follows, so several owners may pass between two. */
function moveOn(cached: boolean) {
  const { model } = world;
  model.moveOn();
  if (cached) model.succeed(world.newRows());
  world.owned.moveTo(model.owner, model.rows);
}

async function answer(send: (request: Subscriber<string[]>) => void) {
  await check();
  if (!world.model.loading) return;
  // A signal that only the view reads starts no request while that is detached.
  if (world.detached && world.askedFor !== world.model.owner) return;
  world.missedSome ||= world.detached;
  send(world.request!);
  await check();
}

const succeed = (rows: () => string[]) => () =>
  answer((request) => {
    world.model.succeed(rows());
    request.next(world.model.rows!);
    request.complete();
  });

const fail = (kind: 'temporary' | 'forbidden', status: number) => () =>
  answer((request) => (world.model.fail(kind), request.error({ status })));

/** What a visitor does, who sees the view as it is. */
const act = (action: (world: World) => void) => async () => {
  await check();
  if (world.detached || world.missedSome) return;
  action(world);
  await check();
};

const STEPS: Record<string, () => unknown> = {
  nextOwner: () => moveOn(false),
  nextCachedOwner: () => moveOn(true),
  rows: succeed(() => world.newRows()),
  empty: succeed(() => []),
  serverError: fail('temporary', 503),
  refusal: fail('forbidden', 403),
  reload: act(({ model, controller, owned }) => {
    if (model.loading && !model.rows && owned.finishesFirstLoad) return;
    model.loading = true;
    controller.reload();
  }),
  edit: act(({ model, controller, owned }) => {
    if (!model.rows && owned.finishesFirstLoad) return;
    const rows = world.newRows();
    model.edit(rows);
    controller.update(() => owned.write?.(rows) ?? rows);
  }),
  writeField: act(({ model, owned, changeDetector }) => {
    if (!owned.write) return;
    // Without a value on screen, what the class holds must not show.
    const rows = model.rows?.length && !model.loading ? [] : world.newRows();
    model.rows &&= rows;
    owned.write(rows);
    changeDetector.markForCheck();
  }),
  detach: () => ((world.detached = true), world.changeDetector.detach()),
  attach() {
    world.detached = false;
    world.changeDetector.reattach();
    world.changeDetector.markForCheck();
  },
  check,
};

async function play(kind: string, shared: boolean, steady: boolean, steps: string[]) {
  const environmentInjector = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));
  world = runInInjectionContext(environmentInjector, () => new World(kind, shared, steady));
  const host = createComponent(Host, { environmentInjector });
  world.element = host.location.nativeElement;
  TestBed.inject(ApplicationRef).attachView(host.hostView);
  try {
    for (const step of ['check', ...steps, 'attach', 'check']) await STEPS[step]();
  } finally {
    host.destroy();
    environmentInjector.destroy();
  }
}

describe('a view whose owner changes at random', () => {
  useFakeClock();
  const kinds = Object.keys(OWNED_SOURCES);
  const runs = Math.ceil(RUNS / kinds.length);

  for (const kind of kinds) {
    it(
      `agrees with the model for ${kind} in ${runs} sequences from seed ${SEED}`,
      async () => {
        configure(
          provideTanStackQuery(new QueryClient()),
          provideStatefulView({ onError: () => undefined }, withErrorKinds()),
        );
        const inputs = [fc.constant(kind), fc.boolean(), fc.boolean(), sequenceOf(STEPS)];
        expect(await playAll(runs, inputs, play)).toBe(runs);
      },
      2 ** 31 - 1,
    );
  }
});
