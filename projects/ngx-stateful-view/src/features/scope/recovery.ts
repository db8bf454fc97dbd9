import { Injectable, Injector, NgZone, OnDestroy, inject } from '@angular/core';
import type { LoadRef, Round } from '../../core/config/load-ref';
import { listen } from '../../core/support/listen';
import { Scheduler } from '../../core/support/scheduler';
import type { ScopedView } from './scope';

/** Reloads what nobody has asked for by name: loads that lacked the network, and hidden failures. */
@Injectable({ providedIn: 'root' })
export class Recovery implements OnDestroy {
  readonly #zone = inject(NgZone);
  readonly #scheduler = inject(Scheduler);
  readonly #offline = new Set<LoadRef>();
  readonly #stop = listen(inject(Injector), ['online'], () => this.#reconnect());
  /** Set during the change detection in which a view that had failed draws its content. */
  #round?: Round;

  awaitNetwork(load: LoadRef, waits: boolean): void {
    if (waits) this.#offline.add(load);
    else this.#offline.delete(load);
  }

  recovered(round: Round): void {
    if (!this.#round) this.#scheduler.soon(() => (this.#round = undefined));
    this.#round = round;
  }

  /** A view has been created for a load that had failed. It may be inside one that has just recovered. */
  appeared(view: ScopedView, isBackOnline: boolean): void {
    const round = this.#round ?? (isBackOnline ? new Set<object>() : undefined);
    if (!round) return;
    // The application's own way to reload may set a field that has been checked already.
    if (view.load.origin.canRetry) view.reload(round);
    else queueMicrotask(() => view.reload(round));
  }

  /** A view that has failed is beneath an overlay that has just recovered. It may have been checked. */
  uncovered(view: ScopedView): void {
    const round = this.#round;
    if (round) queueMicrotask(() => view.reload(round));
  }

  ngOnDestroy(): void {
    this.#stop();
  }

  #reconnect(): void {
    const round: Round = new Set();
    // A load that starts meanwhile, as through withRetry() or another of its views, leaves the set.
    for (const load of this.#offline) {
      this.#offline.delete(load);
      if (load.inScope) this.#zone.run(() => load.reload('retry', round));
    }
  }
}
