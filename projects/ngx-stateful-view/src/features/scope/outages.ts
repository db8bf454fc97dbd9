import { Injectable, Injector, OnDestroy, inject, untracked } from '@angular/core';
import type { Situation } from '../../core/config/extensions';
import type { Failure } from '../../core/config/load-ref';
import { Scheduler } from '../../core/support/scheduler';
import { attempt } from '../../core/support/user-code';
import { boxAround } from '../../rendering/positioning/boxes';
import { kindOf } from '../../core/failure/classify';
import { OutageNotice, createOutageNotice } from './outage-notice';
import { Lookout, isOnPage, lookOut } from './on-page';
import { Participant, Scope, countLoads } from './scope';

/** A view whose load has failed for want of the network or the server. */
export interface Sufferer extends Participant {
  readonly scope: Scope;
  readonly trouble?: Failure;
  readonly quiet: boolean;
  setQuiet(quiet: boolean): void;
}

/** Shows the application's one notice of an outage, and quietens the views that it speaks for. */
@Injectable({ providedIn: 'root' })
export class Outages implements OnDestroy {
  readonly #injector = inject(Injector);
  readonly #scheduler = inject(Scheduler);
  /** Holds the outermost scopes, so that one Retry reaches them all. */
  readonly application = new Scope(this.#injector, { outage: undefined, reconnect: true });
  readonly #sufferers = new Set<Sufferer>();
  #quiet: Sufferer[] = [];
  #notice?: OutageNotice;
  /** Runs while any view suffers. */
  #watch?: Lookout;
  /** The visitor has closed the notice, or it could not be made. The views speak for themselves. */
  #dismissed = false;
  #wasAsked = false;
  #cancelWait?: () => void;

  update(view: Sufferer, suffers: boolean): void {
    if (!suffers) return void this.#sufferers.delete(view);
    // Only after a render is it known which views are on the page, and it takes one pass for all.
    this.#watch ??= untracked(() =>
      lookOut(
        this.#injector,
        () => this.#review(),
        () => this.#reviewSoon(),
      ),
    );
    const place = view.stage.parent();
    if (place && !this.#sufferers.has(view)) this.#watch.observer?.observe(place);
    this.#sufferers.add(view);
  }

  /** The view has been destroyed, which need not lead to a render. */
  remove(view: Sufferer): void {
    if (this.#sufferers.delete(view)) this.#reviewSoon();
  }

  ngOnDestroy(): void {
    this.#sufferers.clear();
    this.#cancelWait?.();
    this.#watch?.stop();
    this.#notice?.destroy();
  }

  /** In a task of its own, so that the news of a thousand views makes one review. */
  #reviewSoon(): void {
    this.#cancelWait ??= this.#scheduler.wait(0, () => this.#review());
  }

  #review(): void {
    this.#cancelWait?.();
    this.#cancelWait = undefined;
    const affected = this.#affected();
    if (!affected.length) this.#dismissed = false;
    const before = this.#quiet;
    const scope = this.#dismissed ? undefined : commonScope(affected);
    if (scope !== this.#notice?.scope) this.#closeNotice(before);
    if (scope) this.#showNotice(scope, affected);

    this.#quiet = this.#notice ? affected : [];
    const quiet = new Set(this.#quiet);
    for (const view of [...before, ...quiet]) view.setQuiet(quiet.has(view));
    if (this.#sufferers.size) return;
    this.#watch?.stop();
    this.#watch = undefined;
  }

  /** The views that are part of an outage, and that its Retry can reload. */
  #affected(): Sufferer[] {
    const groups = new Map<Scope | undefined, Sufferer[]>();
    for (const view of this.#sufferers) {
      if (view.scope.settings.outage === null || !isOnPage(view.stage.parent())) continue;
      // The last of all is the application's.
      const outermost = view.scope.outwards.at(-2);
      if (!groups.has(outermost)) groups.set(outermost, []);
      groups.get(outermost)?.push(view);
    }
    // The replies to one Retry come one by one, and the last must not get a view of its own meanwhile.
    const isRetried = (view: Sufferer): boolean => view.quiet && view.load.shown.loading;
    return [...groups.values()]
      .filter((group) => countLoads(group) > 1 || group.some(isRetried))
      .flat()
      .filter((view) => view.load.canReload);
  }

  #showNotice(scope: Scope, views: Sufferer[]): void {
    const isNew = !this.#notice;
    const { injector, settings } = scope === this.application ? views[0].scope : scope;
    this.#notice ??= attempt(injector, () =>
      createOutageNotice(scope, injector, settings.outage ?? undefined, () => this.#dismiss()),
    );
    const notice = this.#notice;
    this.#dismissed = !notice;
    if (!notice) return;

    const situation = situationOf(scope, views);
    notice.show(situation);
    const hasFailedAgain = this.#wasAsked && !situation.loading;
    this.#wasAsked = views.some(({ load }) => load.shown.cause === 'asked');
    if (isNew || hasFailedAgain)
      views[0].stage.accessibility?.noticed(() => [notice.element], true);
  }

  /** Focus in the notice goes to the failure that is left, or else to a view that has healed. */
  #closeNotice(views: Sufferer[]): void {
    const notice = this.#notice;
    if (!notice) return;
    const onPage = views.filter(({ stage }) => stage.parent()?.isConnected);
    const successor =
      onPage.find((view) => view.load.shown.failure) ?? onPage.find(isInSight) ?? onPage.at(0);
    successor?.stage.accessibility?.leaving([notice.element]);
    successor?.stage.invalidate();
    notice.destroy();
    this.#notice = undefined;
    this.#wasAsked = false;
  }

  #dismiss(): void {
    this.#dismissed = true;
    this.#review();
  }
}

function isInSight({ stage }: Sufferer): boolean {
  const box = boxAround(stage.surface ? [stage.surface] : stage.elements());
  return !!box && box.bottom > 0 && box.top < innerHeight;
}

/** The nearest scope that holds all the views. */
function commonScope(views: Sufferer[]): Scope | undefined {
  const holdsAll = (scope: Scope): boolean =>
    views.every((view) => view.scope.outwards.includes(scope));
  return views.at(0)?.scope.outwards.find(holdsAll);
}

function situationOf(scope: Scope, views: Sufferer[]): Situation {
  const failures = views.flatMap((view) => view.trouble ?? []);
  // A missing network explains everything else.
  const failure = failures.find((one) => kindOf(one) === 'offline') ?? failures[0];
  return {
    loading: views.some(({ load }) => load.shown.loading),
    failure,
    errorKind: kindOf(failure),
    canReload: true,
    outage: false,
    reload: () => scope.retry(),
  };
}
