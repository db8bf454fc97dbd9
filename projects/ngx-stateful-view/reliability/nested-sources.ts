/** Random trees of `combine`, `loadEach` and shared controllers, with a model of each leaf. */
import { signal } from '@angular/core';
import fc from 'fast-check';
import {
  StatefulViewController,
  combine,
  loadEach,
  stateful,
  trackedLoad,
} from 'ngx-stateful-view';
import { BehaviorSubject, NEVER, Observable, Subscriber, concat } from 'rxjs';

export interface Shape {
  kind: 'request' | 'cached' | 'tracked' | 'combine' | 'each' | 'pages' | 'shared';
  children: readonly Shape[];
}

export interface Mix {
  shape: Shape;
  retries: boolean;
  kinds: boolean;
  steady: boolean;
  keyed: boolean;
}

export interface Row {
  leaf: number;
  owner: string;
  edits: number;
}

function shapes(depth: number): fc.Arbitrary<Shape> {
  const leaf = fc.record({
    kind: fc.constantFrom('request', 'cached', 'tracked'),
    children: fc.constant([]),
  });
  if (!depth) return leaf as fc.Arbitrary<Shape>;
  const child = shapes(depth - 1);
  return fc.oneof(
    leaf,
    fc.record({ kind: fc.constant('combine'), children: fc.tuple(child, child) }),
    fc.record({ kind: fc.constantFrom('each', 'each', 'pages'), children: fc.tuple(child) }),
    fc.record({ kind: fc.constantFrom('each', 'shared'), children: fc.tuple(child) }),
  ) as fc.Arbitrary<Shape>;
}

export const mixes = fc.record({
  shape: shapes(3),
  retries: fc.boolean(),
  kinds: fc.boolean(),
  steady: fc.boolean(),
  keyed: fc.boolean(),
});

export function rowsIn(value): Row[] {
  if (!value) return [];
  return 'leaf' in value ? [value] : Object.values(value).flatMap(rowsIn);
}

function withEdit(value, leaf: number) {
  if ('leaf' in value) return value.leaf === leaf ? { ...value, edits: value.edits + 1 } : value;
  if (!rowsIn(value).some((row) => row.leaf === leaf)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, part]) => [name, withEdit(part, leaf)]),
  );
}

/** One request, and what its source would show alone. */
class Leaf {
  request?: Subscriber<Row>;
  /** Its last value, if that is certain to be the one on screen. */
  row?: Row;
  failed = false;
  revoked = false;
  hasEverFailed = false;
  failuresInARow = 0;

  readonly source = new Observable<Row>((request) => {
    if (this.request) throw new Error(`Leaf ${this.index} has two requests.`);
    this.tree.requests++;
    this.request = request;
    // A combination that is made anew shows its earlier value until all parts have the next.
    this.row = undefined;
    if (this.cached) this.#emit();
    return () => (this.request = undefined);
  });

  constructor(
    private readonly tree: Tree,
    private readonly index: number,
    private readonly cached: boolean,
    readonly owner: () => string,
  ) {}

  reply() {
    const { request } = this;
    this.failuresInARow = 0;
    this.#emit();
    request?.complete();
  }

  fail(status: number) {
    this.tree.failures++;
    this.failuresInARow++;
    this.failed = this.hasEverFailed = true;
    this.revoked ||= status === 403 && this.tree.mix.kinds;
    this.request?.error({ status, leaf: this.index, owner: this.owner() });
  }

  forget() {
    this.row = undefined;
    this.failed = this.revoked = false;
  }

  #emit() {
    this.failed = this.revoked = false;
    this.row = { leaf: this.index, owner: this.owner(), edits: 0 };
    this.request?.next({ ...this.row });
  }
}

export class Tree {
  readonly leaves: Leaf[] = [];
  readonly triggers: { next(): void; parameters: BehaviorSubject<number> }[] = [];
  readonly controller: StatefulViewController<unknown>;
  readonly #key = signal(0);
  requests = 0;
  failures = 0;
  heard = 0;
  #resets = 0;
  #write?: { update(edit): void; owners: string };

  constructor(readonly mix: Mix) {
    const make = this.#build(mix.shape, () => `${this.#key()}.${this.#resets}`);
    this.controller = stateful(make() as never, { key: mix.keyed ? this.#key : undefined });
  }

  nextKey() {
    if (!this.mix.keyed || isShared(this.mix.shape)) return;
    this.#key.update((key) => key + 1);
    for (const leaf of this.leaves) leaf.forget();
  }

  reset() {
    this.#resets++;
    for (const leaf of this.leaves) leaf.forget();
    this.controller.reset();
  }

  edit(leaf: number, update: (edit) => void) {
    update((value) => {
      const edited = withEdit(value, leaf);
      this.leaves[leaf].row &&= rowsIn(edited).find((row) => row.leaf === leaf);
      return edited;
    });
  }

  beginWrite() {
    this.#write = { update: this.controller.updater(), owners: this.#owners() };
  }

  confirmWrite(leaf: number) {
    const write = this.#write;
    if (!write) return;
    if (write.owners === this.#owners()) return this.edit(leaf, write.update);
    write.update(() => {
      throw new Error("A late edit has reached another owner's value.");
    });
  }

  isObserved() {
    return this.triggers.some(({ parameters }) => parameters.observed);
  }

  #owners() {
    return this.leaves.map((leaf) => leaf.owner()).join();
  }

  /** Returns what makes the source. `loadEach` calls that for each parameter. */
  #build({ kind, children }: Shape, owner: () => string): () => unknown {
    if (kind === 'request' || kind === 'cached') {
      const leaf = new Leaf(this, this.leaves.length, kind === 'cached', owner);
      this.leaves.push(leaf);
      return () => leaf.source;
    }
    if (kind === 'tracked') {
      const leaf = new Leaf(this, this.leaves.length, false, owner);
      this.leaves.push(leaf);
      // The subscriber stays, so that a reload has something to ask again.
      const tracked = trackedLoad();
      concat(leaf.source, NEVER).pipe(tracked.track()).subscribe();
      return () => tracked;
    }
    if (kind === 'combine') {
      const [a, b] = children.map((child) => this.#build(child, owner));
      return () => combine({ a: a() as never, b: b() as never });
    }
    if (kind === 'shared') {
      const shared = stateful(this.#build(children[0], owner)() as never);
      return () => shared;
    }

    const parameters = new BehaviorSubject(0);
    // Under the controller's key, a parameter is no new owner.
    const isOwner = kind === 'each' && !this.mix.keyed;
    const first = this.leaves.length;
    const make = this.#build(children[0], isOwner ? () => `${owner()}/${parameters.value}` : owner);
    const below = this.leaves.slice(first);
    const next = () => {
      // A shared controller has the same value for every parameter.
      if (isShared(children[0])) return;
      if (isOwner) below.forEach((leaf) => leaf.forget());
      parameters.next(parameters.value + 1);
    };
    this.triggers.push({ parameters, next });
    return () => loadEach(parameters, make as never, { key: isOwner ? undefined : () => 'all' });
  }
}

function isShared({ kind, children }: Shape): boolean {
  return kind === 'shared' || kind === 'tracked' || children.some(isShared);
}
