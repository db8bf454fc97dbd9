import type { Injector } from '@angular/core';
import type { OutletRef } from '../../core/config/extensions';
import type { Failure, KnownFacts, LoadRef, Round } from '../../core/config/load-ref';
import type { PlaceholderView } from '../../core/config/placeholder';
import { isWithin } from '../../rendering/dom/ancestors';
import { LoopWatch } from './loop';
import type { StatefulViewScope } from './stateful-view-scope';
import { Tally } from './tally';

export interface ScopeSettings {
  /** `undefined` is the built-in notice. */
  readonly outage: PlaceholderView | null | undefined;
  readonly reconnect: boolean;
}

/** A view, as its scope sees it. */
export interface ScopedView {
  readonly load: LoadRef;
  readonly outlet: OutletRef;
  readonly scope: Scope;
  readonly quiet: boolean;
  /** The failure by which it is part of an outage, if there is one. It lasts through a Retry. */
  readonly outageFailure?: Failure;
  /** Its failure does not count, so that the view stays and shows that itself. */
  readonly isInLoop: boolean;
  reload(round: Round): void;
  setQuiet(quiet: boolean): void;
}

export function hasFailed({ failure, loading }: KnownFacts): boolean {
  return !!failure && !loading;
}

/** How many loads these views show. Those of one shared controller show one. */
export function countLoads(views: readonly ScopedView[]): number {
  return new Set(views.map(({ load }) => load.origin)).size;
}

export class Scope implements StatefulViewScope {
  readonly #loading = new Tally();
  readonly #failed = new Tally();
  readonly loading = this.#loading.count;
  readonly failed = this.#failed.count;
  /** This scope and the ones around it, nearest first. */
  readonly outwards: readonly Scope[];
  readonly loopWatch = new LoopWatch();
  readonly #views = new Set<ScopedView>();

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
  failedIn(element: Element): ScopedView[] {
    return this.#where(hasFailed).filter(({ outlet }) => isWithin(outlet.parent(), element));
  }

  add(view: ScopedView): void {
    for (const scope of this.outwards) scope.#views.add(view);
  }

  remove(view: ScopedView): void {
    for (const scope of this.outwards) scope.#views.delete(view);
    this.recount(view);
  }

  /** Call it when the view's load has changed. */
  recount(view: ScopedView): void {
    const { shown, origin, inScope } = view.load;
    const counts = inScope && this.#views.has(view);
    for (const scope of this.outwards) {
      scope.#loading.set(view, counts && shown.loading ? origin : undefined);
      scope.#failed.set(view, counts && hasFailed(shown) && !view.isInLoop ? origin : undefined);
    }
  }

  #where(test: (facts: KnownFacts) => boolean): ScopedView[] {
    return [...this.#views].filter(({ load }) => test(load.shown) && load.inScope);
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
