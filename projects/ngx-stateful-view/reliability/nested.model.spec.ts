import {
  ApplicationRef,
  EnvironmentInjector,
  NgZone,
  createComponent,
  createEnvironmentInjector,
  runInInjectionContext,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import {
  provideStatefulView,
  withDefaultViews,
  withErrorKinds,
  withRefreshViews,
  withRetry,
} from 'ngx-stateful-view';
import { useFakeClock } from '../test-support/clock';
import { component } from '../test-support/render';
import { Mix, Tree, mixes, rowsIn } from './nested-sources';
import { RUNS, SEED, playAll, verify } from './sequences';

const ATTEMPTS = 2;

let tree: Tree;
let element: HTMLElement;

const Host = component(
  `@for (view of [1, 2]; track view) { <p *statefulView="tree.controller as value">{{ print(value) }}</p> }`,
  () => ({ tree, print: (value) => JSON.stringify(value) }),
);

/** Looks at the page and the controller. */
async function check() {
  for (let turn = 0; turn < 2; turn++) {
    TestBed.inject(NgZone).run(() => TestBed.tick());
    for (let microtask = 0; microtask < 6; microtask++) await Promise.resolve();
  }
  const { controller, leaves } = tree;
  const drawn = [...element.querySelectorAll(':scope > p')].flatMap((one) =>
    rowsIn(JSON.parse(one.textContent)),
  );

  // Rule 1: never another owner's data, edits or error.
  for (const row of [...drawn, ...rowsIn(controller.value())]) {
    const leaf = leaves[row.leaf];
    verify(
      row.owner === leaf.owner(),
      `${JSON.stringify(row)} is shown for the owner ${leaf.owner()}`,
    );
    // Rule 3: each leaf shows what it would alone.
    if (leaf.row && leaves.every((one) => one.row))
      verify(
        row.edits === leaf.row.edits,
        `leaf ${row.leaf} shows ${row.edits} edits, not ${leaf.row.edits}`,
      );
    verify(!leaf.revoked, `leaf ${row.leaf} is shown after a 403`);
  }
  const error = controller.error() as { leaf: number; owner: string } | undefined;
  verify(!error || error.owner === leaves[error.leaf].owner(), "another owner's error is shown");

  // Rule 2: no failure is silent, and none is a false alarm.
  const alarm = !!element.querySelector('[data-stateful-view=error], [data-stateful-notice]');
  verify(alarm || !leaves.some((leaf) => leaf.failed && !leaf.request), 'a failure is silent');
  verify(!alarm || leaves.some((leaf) => leaf.hasEverFailed), 'a false alarm');
  if (leaves.every((leaf) => leaf.row && !leaf.failed && !leaf.request)) {
    verify(
      !alarm && drawn.length === 2 * leaves.length,
      `all is well, but "${element.textContent}" is shown`,
    );
  }
  verify(
    tree.heard === tree.failures,
    `onError has heard of ${tree.heard} of ${tree.failures} failures`,
  );
}

const pick = <T>(items: T[], at: number): T | undefined => items[at % items.length];
const waiting = () => tree.leaves.filter((leaf) => leaf.request);

const STEPS: Record<string, (at: number) => unknown> = {
  reply: (at) => pick(waiting(), at)?.reply(),
  replyToAll: () => waiting().forEach((leaf) => leaf.reply()),
  serverError: (at) => pick(waiting(), at)?.fail(503),
  refusal: (at) => pick(waiting(), at)?.fail(403),
  nextParameter: (at) => pick(tree.triggers, at)?.next(),
  nextKey: () => tree.nextKey(),
  reload: () => tree.controller.reload(),
  reset: () => tree.reset(),
  edit: (at) => tree.edit(at % tree.leaves.length, (edit) => tree.controller.update(edit)),
  beginWrite: () => tree.beginWrite(),
  confirmWrite: (at) => tree.confirmWrite(at % tree.leaves.length),
  wait: () => jasmine.clock().tick(5000),
};

/** The server is down for good. Each leaf gets its attempts, and no more. */
async function outlast(mix: Mix) {
  const before = tree.requests;
  const running = waiting();
  for (let turn = 0; turn < ATTEMPTS + 4; turn++) {
    for (const leaf of waiting()) leaf.fail(503);
    await check();
    jasmine.clock().tick(60_000);
    await check();
  }
  const most = mix.retries ? ATTEMPTS * tree.leaves.length : 0;
  verify(tree.requests - before <= most, `${tree.requests - before} requests were made unasked`);
  verify(!waiting().length, 'the requests go on');
  // Rule 3: a leaf is retried wherever it stands.
  verify(
    !mix.retries || running.every((leaf) => leaf.failuresInARow > ATTEMPTS),
    'a leaf was not retried',
  );
}

async function play(mix: Mix, steps: [string, number][]) {
  const features = [withDefaultViews(), withRefreshViews()];
  if (mix.kinds) features.push(withErrorKinds());
  if (mix.retries) features.push(withRetry({ attempts: ATTEMPTS }));
  const providers = provideStatefulView({ steady: mix.steady, onError }, ...features);
  const environmentInjector = createEnvironmentInjector(
    providers,
    TestBed.inject(EnvironmentInjector),
  );
  tree = runInInjectionContext(environmentInjector, () => new Tree(mix));
  const host = createComponent(Host, { environmentInjector });
  element = host.location.nativeElement;
  TestBed.inject(ApplicationRef).attachView(host.hostView);
  try {
    await check();
    for (const [step, at] of steps) {
      STEPS[step](at);
      await check();
    }
    await outlast(mix);
  } finally {
    host.destroy();
    environmentInjector.destroy();
  }
  jasmine.clock().tick(60_000);
  verify(!waiting().length && !tree.isObserved(), 'something stays subscribed');
}

function onError() {
  if (tree) tree.heard++;
}

describe('nested sources with any mix of features', () => {
  useFakeClock();

  it(
    `keep the three rules in ${RUNS} sequences from seed ${SEED}`,
    async () => {
      const step = fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.nat(5));
      expect(
        await playAll(RUNS, [mixes, fc.array(step, { maxLength: 30, size: 'max' })], play),
      ).toBe(RUNS);
    },
    2 ** 31 - 1,
  );
});
