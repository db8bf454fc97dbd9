import { Injectable, Injector, OnDestroy, inject, untracked } from '@angular/core';
import type { Situation } from '../../core/config/extensions';
import { Scheduler } from '../../core/support/scheduler';
import { attempt } from '../../core/support/user-code';
import { boxAround } from '../../rendering/dom/boxes';
import { OutageNotice, openBuiltIn, openOwn } from './outage-notice';
import { PageObserver, isOnPage, observePage } from './on-page';
import { Scope, ScopedView, countLoads } from './scope';

/** Shows the application's one notice of an outage, and quietens the views that it speaks for. */
@Injectable({ providedIn: 'root' })
export class Outages implements OnDestroy {
  readonly #injector = inject(Injector);
  readonly #scheduler = inject(Scheduler);
  /** Holds the outermost scopes, so that one Retry reaches them all. */
  readonly application = new Scope(this.#injector, { outage: undefined, reconnect: true });
  /** The views whose load has failed for want of the network or the server. */
  readonly #failed = new Set<ScopedView>();
  #quiet: ScopedView[] = [];
  #notice?: OutageNotice;
  /** Runs while there are any. */
  #observer?: PageObserver;
  /** The visitor has closed the notice, or it could not be made. The views speak for themselves. */
  #dismissed = false;
  #wasAsked = false;
  #cancelWait?: () => void;

  update(view: ScopedView, hasFailed: boolean): void {
    if (!hasFailed) return void this.#failed.delete(view);
    // Only after a render is it known which views are on the page, and it takes one pass for all.
    this.#observer ??= untracked(() =>
      observePage(
        this.#injector,
        () => this.#review(),
        () => this.#reviewSoon(),
      ),
    );
    const place = view.outlet.parent();
    if (place && !this.#failed.has(view)) this.#observer.resizes?.observe(place);
    this.#failed.add(view);
  }

  /** The view has been destroyed, which need not lead to a render. */
  remove(view: ScopedView): void {
    if (this.#failed.delete(view)) this.#reviewSoon();
  }

  ngOnDestroy(): void {
    this.#failed.clear();
    this.#cancelWait?.();
    this.#observer?.stop();
    this.#notice?.view.destroy();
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
    if (this.#failed.size) return;
    this.#observer?.stop();
    this.#observer = undefined;
  }

  /** The views that are part of an outage, and that its Retry can reload. */
  #affected(): ScopedView[] {
    const groups = new Map<Scope | undefined, ScopedView[]>();
    for (const view of this.#failed) {
      if (view.scope.settings.outage === null || !isOnPage(view.outlet.parent())) continue;
      // The last of all is the application's.
      const outermost = view.scope.outwards.at(-2);
      if (!groups.has(outermost)) groups.set(outermost, []);
      groups.get(outermost)?.push(view);
    }
    // The replies to one Retry come one by one, and the last must not get a view of its own meanwhile.
    const isRetried = (view: ScopedView): boolean => view.quiet && view.load.shown.loading;
    return [...groups.values()]
      .filter((group) => countLoads(group) > 1 || group.some(isRetried))
      .flat()
      .filter((view) => view.load.canReload);
  }

  #showNotice(scope: Scope, views: ScopedView[]): void {
    const isNew = !this.#notice;
    const { injector, settings } = scope === this.application ? views[0].scope : scope;
    this.#notice ??= attempt(injector, () =>
      settings.outage
        ? openOwn(scope, injector, settings.outage)
        : openBuiltIn(scope, injector, () => this.#dismiss()),
    );
    const notice = this.#notice;
    this.#dismissed = !notice;
    if (!notice) return;

    const situation = situationOf(scope, views);
    notice.show(situation);
    const hasFailedAgain = this.#wasAsked && !situation.loading;
    this.#wasAsked = views.some(({ load }) => load.shown.cause === 'asked');
    if (isNew || hasFailedAgain)
      views[0].outlet.accessibility?.noticed(() => [notice.element], true);
  }

  /** Focus in the notice goes to the failure that is left, or else to a view that has healed. */
  #closeNotice(views: ScopedView[]): void {
    const notice = this.#notice;
    if (!notice) return;
    const onPage = views.filter(({ outlet }) => outlet.parent()?.isConnected);
    const successor =
      onPage.find((view) => view.load.shown.failure) ?? onPage.find(isInSight) ?? onPage.at(0);
    successor?.outlet.accessibility?.leaving([notice.element]);
    successor?.outlet.invalidate();
    notice.view.destroy();
    this.#notice = undefined;
    this.#wasAsked = false;
  }

  #dismiss(): void {
    this.#dismissed = true;
    this.#review();
  }
}

function isInSight({ outlet }: ScopedView): boolean {
  const box = boxAround(outlet.surface ? [outlet.surface] : outlet.elements());
  return !!box && box.bottom > 0 && box.top < innerHeight;
}

/** The nearest scope that holds all the views. */
function commonScope(views: ScopedView[]): Scope | undefined {
  const holdsAll = (scope: Scope): boolean =>
    views.every((view) => view.scope.outwards.includes(scope));
  return views.at(0)?.scope.outwards.find(holdsAll);
}

function situationOf(scope: Scope, views: ScopedView[]): Situation {
  const failures = views.flatMap((view) => view.outageFailure ?? []);
  // A missing network explains everything else.
  const failure = failures.find((one) => one.kind === 'offline') ?? failures[0];
  return {
    loading: views.some(({ load }) => load.shown.loading),
    failure,
    errorKind: failure.kind,
    canReload: true,
    outage: false,
    reload: () => scope.retry(),
  };
}
