import { Injector, Signal, computed, signal, untracked } from '@angular/core';
import type { StageRef } from '../../core/config/extensions';
import type { KnownFacts, LoadRef, Round } from '../../core/config/load-ref';
import type { PlaceholderView } from '../../core/config/placeholder';
import type { StatefulViewScope } from './stateful-view-scope';

export interface ScopeSettings {
  /** `undefined` is the built-in notice. */
  readonly outage: PlaceholderView | null | undefined;
  readonly reconnect: boolean;
}

/** A view, as its scope sees it. */
export interface Participant {
  readonly load: LoadRef;
  readonly stage: StageRef;
  reload(round: Round): void;
}

export function hasFailed({ failure, loading }: KnownFacts): boolean {
  return !!failure && !loading;
}

/** How many loads these views show. Those of one shared controller show one. */
export function countLoads(views: readonly Participant[]): number {
  return new Set(views.map(({ load }) => load.origin)).size;
}

export class Scope implements StatefulViewScope {
  readonly loading = this.#count((facts) => facts.loading);
  readonly failed = this.#count(hasFailed);
  /** This scope and the ones around it, nearest first. */
  readonly outwards: readonly Scope[];
  readonly #views = new Set<Participant>();
  readonly #revision = signal(0);

  constructor(
    readonly injector: Injector,
    readonly settings: ScopeSettings,
    parent?: Scope,
  ) {
    this.outwards = [this, ...(parent?.outwards ?? [])];
  }

  retry(): void {
    this.#reloadWhere(hasFailed);
  }

  reload(): void {
    this.#reloadWhere((facts) => facts.state !== 'idle');
  }

  /** The views inside an element whose load has failed. */
  failedIn(element: Element): Participant[] {
    return this.#where(hasFailed).filter(({ stage }) => element.contains(stage.parent()));
  }

  add(view: Participant): void {
    for (const scope of this.outwards) scope.#views.add(view);
  }

  remove(view: Participant): void {
    for (const scope of this.outwards) scope.#views.delete(view);
    this.recount();
  }

  recount(): void {
    // A source may emit while a template or a computed runs, where Angular forbids writes.
    for (const scope of this.outwards)
      untracked(() => scope.#revision.update((count) => count + 1));
  }

  #where(test: (facts: KnownFacts) => boolean): Participant[] {
    return [...this.#views].filter(({ load }) => test(load.shown) && load.inScope);
  }

  #count(test: (facts: KnownFacts) => boolean): Signal<number> {
    return computed(() => {
      this.#revision();
      return countLoads(this.#where(test));
    });
  }

  #reloadWhere(test: (facts: KnownFacts) => boolean): void {
    const round: Round = new Set();
    const reached = new Set<LoadRef>();
    for (const view of this.#where(test)) {
      // One view of a shared controller may have the onReload that the others lack.
      if (!view.load.canReload || reached.has(view.load.origin)) continue;
      reached.add(view.load.origin);
      view.reload(round);
    }
  }
}
