import {
  ApplicationRef,
  ComponentRef,
  EnvironmentInjector,
  createComponent,
  createEnvironmentInjector,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { action, provideStatefulView, withActions } from 'ngx-stateful-view';
import { Subject } from 'rxjs';
import { component, takeErrors } from '../test-support/render';
import { RUNS, SEED, playAll, sequenceOf, verify } from './sequences';

type Overlap = 'queue' | 'latest' | undefined;

/** What the visitor has put into one row of one owner. Pressing Save again repeats it. */
interface Edit {
  readonly id: number;
  readonly owner: number;
  readonly row: number;
}

interface Press {
  readonly edit: Edit;
  readonly editor: unknown;
  /** The same edit was on its way at the time. */
  readonly isRepeat: boolean;
  status?: string;
}

const recordOf = ({ owner, row }: Edit) => `${owner}/${row}`;
const count = <T>(list: T[], item: T) => list.filter((one) => one === item).length;

/** A visitor, an editor with two rows and a server. It knows nothing of how runs are scheduled. */
class World {
  readonly owner = signal(0);
  readonly presses: Press[] = [];
  readonly requests: { edit: Edit; editor: unknown; reply: Subject<void> }[] = [];
  readonly server = new Map<string, Edit>();
  /** Ids of edits. */
  readonly sent: number[] = [];
  readonly refused: number[] = [];
  readonly told: number[] = [];
  readonly heard: number[] = [];
  readonly owedCallbacks: number[] = [];
  /** Records that two editors have written at once. Only an autosave promises an order for those. */
  readonly raced = new Set<string>();
  editor!: ComponentRef<{ save: ReturnType<World['makeAction']> }>;

  constructor(
    readonly overlap: Overlap,
    readonly open: () => World['editor'],
  ) {}

  makeAction() {
    const hear = (_: unknown, { id }: Edit) => void this.heard.push(id);
    const save = action(
      (edit: Edit): Subject<void> => {
        const reply = new Subject<void>();
        this.sent.push(edit.id);
        this.requests.push({ edit, editor: save, reply });
        return reply;
      },
      {
        key: ({ row }) => row,
        label: ({ id }) => id,
        owner: this.owner,
        overlap: this.overlap,
        onSuccess: hear,
        onError: hear,
      },
    );
    return save;
  }

  get save() {
    return this.editor.instance.save;
  }

  lastPressOn(record: string) {
    return this.presses.filter(({ edit }) => recordOf(edit) === record).at(-1);
  }

  press(row: number, again: boolean) {
    const fresh = { id: this.presses.length, owner: this.owner(), row };
    const record = recordOf(fresh);
    const edit = (again && this.lastPressOn(record)?.edit) || fresh;
    const open = this.presses.filter((one) => !one.status && recordOf(one.edit) === record);
    if (this.overlap !== 'latest' && open.some(({ editor }) => editor !== this.save))
      this.raced.add(record);
    const isRepeat = open.some((one) => one.edit === edit && one.editor === this.save);
    const press: Press = { edit, editor: this.save, isRepeat };
    this.presses.push(press);
    void this.save.run(edit).then(({ status }) => (press.status = status));
  }

  answer(at: number, accepts: boolean) {
    if (!this.requests.length) return;
    const [{ edit, editor, reply }] = this.requests.splice(at, 1);
    if (editor === this.save && edit.owner === this.owner()) this.owedCallbacks.push(edit.id);
    if (accepts) {
      this.server.set(recordOf(edit), edit);
      reply.next();
      reply.complete();
    } else {
      this.refused.push(edit.id);
      reply.error({ status: 400 });
    }
  }
}

const STEPS: Record<string, (world: World) => void> = {
  'edit row 0': (world) => world.press(0, false),
  'edit row 1': (world) => world.press(1, false),
  'save row 0 again': (world) => world.press(0, true),
  'oldest succeeds': (world) => world.answer(0, true),
  'oldest fails': (world) => world.answer(0, false),
  'newest succeeds': (world) => world.answer(-1, true),
  'newest fails': (world) => world.answer(-1, false),
  'other owner': (world) => world.owner.update((owner) => 1 - owner),
  'leave and return': (world) => {
    world.editor.destroy();
    world.editor = world.open();
  },
};

function checkScreen(world: World) {
  verify(
    `${world.heard}` === `${world.owedCallbacks}`,
    'a callback was lost, or came for another screen',
  );
  const buttons = world.editor.location.nativeElement.querySelectorAll('button');
  buttons.forEach((button: Element, row: number) => {
    const record = `${world.owner()}/${row}`;
    const own = world.presses.filter(
      (one) => one.editor === world.save && recordOf(one.edit) === record,
    );
    const isBusy = button.hasAttribute('data-stateful-busy');
    const isMarked = button.hasAttribute('data-stateful-failed');
    verify(isBusy === own.some(({ status }) => !status), `row ${row} is wrongly busy, or not`);
    verify(
      !isMarked || own.some(({ edit }) => world.told.includes(edit.id)),
      'a mark is a false alarm',
    );
    if (isBusy || isMarked || !own.length || world.raced.has(record)) return;
    verify(world.server.get(record) === own.at(-1)!.edit, `row ${row} looks saved, and is not`);
  });
}

function checkEnd(world: World) {
  const { presses, sent, told, refused, overlap } = world;
  verify(
    presses.every(({ status }) => status),
    'a run never ended',
  );
  for (const edit of new Set(presses.map((one) => one.edit))) {
    const { id } = edit;
    const isLast = world.lastPressOn(recordOf(edit))!.edit === edit;
    const intents = presses.filter((one) => one.edit === edit && (overlap || !one.isRepeat)).length;
    const toldAsUnsent = count(told, id) - count(refused, id);
    const handled = count(sent, id) + toldAsUnsent;
    verify(toldAsUnsent >= 0, `the refusal of edit ${id} was not told`);
    verify(handled <= intents, `edit ${id} was sent or told twice`);
    // An autosave may skip what a newer edit replaces.
    verify(
      handled >= (overlap === 'latest' ? Number(isLast) : intents),
      `edit ${id} was lost in silence`,
    );
    if (!isLast || told.includes(id) || world.raced.has(recordOf(edit))) continue;
    verify(world.server.get(recordOf(edit)) === edit, `the server has not ended with edit ${id}`);
  }
}

describe('random edits, replies, owners and visits', () => {
  for (const overlap of [undefined, 'queue', 'latest'] as const) {
    it(`lose no edit and misreport none, with overlap: ${overlap} (seed ${SEED})`, async () => {
      let world!: World;
      const Rows = component(
        '@for (key of [0, 1]; track key) { <button [statefulOverlay]="save" [statefulOverlayKey]="key"></button> }',
        () => ({ save: world.makeAction() }),
      );
      const application = TestBed.inject(ApplicationRef);
      const environmentInjector = createEnvironmentInjector(
        [provideStatefulView(withActions({ notify: (text) => world.told.push(parseInt(text)) }))],
        TestBed.inject(EnvironmentInjector),
      );
      const open = () => {
        const rows = createComponent(Rows, { environmentInjector });
        application.attachView(rows.hostView);
        return rows;
      };
      async function take(step: string) {
        STEPS[step](world);
        for (let turn = 0; turn < 8; turn++) await Promise.resolve();
        application.tick();
        checkScreen(world);
      }
      const played = await playAll(RUNS, [sequenceOf(STEPS)], async (steps: string[]) => {
        world = new World(overlap, open);
        world.editor = open();
        try {
          for (const step of steps) await take(step);
          while (world.requests.length) await take('newest succeeds');
          checkEnd(world);
          const unsent = world.told.length - world.refused.length;
          verify(takeErrors().length === unsent, 'ErrorHandler has not heard of each unsent run');
        } finally {
          world.editor.destroy();
          while (world.requests.length) world.answer(0, true);
          takeErrors();
        }
      });
      expect(played).toBe(RUNS);
    }, 3_600_000);
  }
});
