import {
  ApplicationRef,
  EnvironmentInjector,
  createComponent,
  createEnvironmentInjector,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { action, provideStatefulView, withActions } from 'ngx-stateful-view';
import { Subject } from 'rxjs';
import { component } from '../test-support/render';
import { RUNS, SEED, playAll, sequenceOf, verify } from './sequences';

/** One call of `run()`, and what has to become of it. */
interface Intent {
  id: number;
  key: number;
  owner: number;
  visit: number;
  fate: 'dropped' | 'waiting' | 'sent' | 'success' | 'error';
  hadLeft?: boolean;
}

/** An editor with two rows, and beside it the plainest account of what it has to do. */
class World {
  readonly intents: Intent[] = [];
  readonly owner = signal(0);
  visit = 0;
  isDestroyed = false;
  /** What the action has done, by the id of the run. */
  readonly sent: number[] = [];
  readonly replies = new Map<number, Subject<number>>();
  readonly called: string[] = [];
  readonly told: number[] = [];
  readonly outcomes = new Map<number, string>();

  constructor(readonly overlap: 'ignore' | 'latest') {}

  makeAction() {
    const write = (id: number, _key: number) => {
      this.sent.push(id);
      return this.replies.set(id, new Subject()).get(id)!;
    };
    return action(write, {
      key: (_, key) => key,
      owner: this.owner,
      overlap: this.overlap,
      onSuccess: (_, id) => void this.called.push(`success ${id}`),
      onError: (_, id) => this.called.push(`error ${id}`),
    });
  }

  inLane({ key, owner }: Pick<Intent, 'key' | 'owner'>, fate: Intent['fate']) {
    return this.intents.find((one) => one.key === key && one.owner === owner && one.fate === fate);
  }

  with(...fates: Intent['fate'][]) {
    return this.intents.filter(({ fate }) => fates.includes(fate));
  }
}

interface Editor {
  save: ReturnType<World['makeAction']>;
  destroy(): void;
}

const run =
  (key: number) =>
  (world: World, { save }: Editor) => {
    if (world.isDestroyed) return;
    const intent: Intent = {
      id: world.intents.length,
      key,
      owner: world.owner(),
      visit: world.visit,
      fate: 'sent',
    };
    if (world.inLane(intent, 'sent'))
      intent.fate = world.overlap === 'latest' ? 'waiting' : 'dropped';
    const replaced = world.inLane(intent, 'waiting');
    if (replaced) replaced.fate = 'dropped';
    world.intents.push(intent);
    void save.run(intent.id, key).then(({ status }) => world.outcomes.set(intent.id, status));
  };

const answer = (at: number, fate: 'success' | 'error') => (world: World) => {
  const intent = world.with('sent').at(at);
  if (!intent) return;
  const next = world.inLane(intent, 'waiting');
  Object.assign(intent, { fate, hadLeft: world.isDestroyed || intent.visit !== world.visit });
  if (next) next.fate = 'sent';
  const reply = world.replies.get(intent.id)!;
  if (fate === 'error') return reply.error({ status: 400, id: intent.id });
  reply.next(intent.id);
  reply.complete();
};

const STEPS = {
  'run row 0': run(0),
  'run row 1': run(1),
  'oldest succeeds': answer(0, 'success'),
  'oldest fails': answer(0, 'error'),
  'newest succeeds': answer(-1, 'success'),
  'newest fails': answer(-1, 'error'),
  'other owner': (world: World) => {
    world.owner.update((owner) => 1 - owner);
    world.visit++;
  },
  reset: (_: World, { save }: Editor) => save.reset(),
  destroy: (world: World, editor: Editor) => {
    // Rarely, or few sequences would get far.
    if (world.intents.length < 4) return;
    world.isDestroyed = true;
    editor.destroy();
  },
};

function check(world: World, { save }: Editor, element: HTMLElement) {
  const same = (a: unknown[], b: unknown[]) => `${[...a].sort()}` === `${[...b].sort()}`;
  const ids = (...fates: Intent['fate'][]) => world.with(...fates).map(({ id }) => id);
  const heard = world.with('success', 'error').filter(({ hadLeft }) => !hadLeft);
  verify(same(world.sent, ids('sent', 'success', 'error')), 'a write was sent twice, or lost');
  verify(same(world.told, ids('error')), 'a failure was not told once');
  verify(
    same(
      world.called,
      heard.map(({ fate, id }) => `${fate} ${id}`),
    ),
    'a callback was wrong',
  );
  for (const { id, fate } of world.intents) {
    const expected = { dropped: 'idle', success: 'success', error: 'error' }[fate];
    verify(world.outcomes.get(id) === expected, `run ${id} gave ${world.outcomes.get(id)}`);
  }
  if (world.isDestroyed) return;

  const error = save.error() as { id: number } | undefined;
  verify(!error || world.intents[error.id].visit === world.visit, "error() is another owner's");
  element.querySelectorAll('button').forEach((button, key) => {
    const isBusy = !!world.inLane({ key, owner: world.owner() }, 'sent');
    verify(
      save.busy(key) === isBusy && !!button.ariaDisabled === isBusy,
      `row ${key} is wrongly busy, or not`,
    );
    const hasFailed = world
      .with('error')
      .some((one) => one.key === key && one.visit === world.visit);
    verify(hasFailed || !button.hasAttribute('data-stateful-failed'), "a mark is another owner's");
  });
}

describe('random runs, replies and owners', () => {
  for (const overlap of ['ignore', 'latest'] as const) {
    it(`send each write once and tell each failure, with overlap: '${overlap}' (seed ${SEED})`, async () => {
      let world!: World;
      const Rows = component(
        '@for (key of [0, 1]; track key) { <button [statefulOverlay]="save" [statefulOverlayKey]="key"></button> }',
        () => ({ save: world.makeAction() }),
      );
      const application = TestBed.inject(ApplicationRef);
      const environmentInjector = createEnvironmentInjector(
        [
          provideStatefulView(
            withActions<{ id: number }>({ notify: (_, { id }) => world.told.push(id) }),
          ),
        ],
        TestBed.inject(EnvironmentInjector),
      );
      const played = await playAll(RUNS, [sequenceOf(STEPS)], async (steps: string[]) => {
        world = new World(overlap);
        const rows = createComponent(Rows, { environmentInjector });
        const element = document.body.appendChild(rows.location.nativeElement);
        const editor = { save: rows.instance.save, destroy: () => rows.destroy() };
        application.attachView(rows.hostView);
        application.tick();
        try {
          for (const step of steps) {
            STEPS[step](world, editor);
            await Promise.resolve();
            await Promise.resolve();
            application.tick();
            check(world, editor, element);
          }
        } finally {
          rows.destroy();
          element.remove();
        }
      });
      expect(played).toBe(RUNS);
    }, 3_600_000);
  }
});
