import { Injectable, Injector, OnDestroy, inject, signal } from '@angular/core';
import type { Failure } from '../config/load-ref';
import { isOffline } from '../support/environment';
import { listen } from '../support/listen';
import { INTERRUPTED, KINDS, Phrase, UNREACHABLE } from './english';

/** The browser is offline, has been so since the failure, or has not. */
type Reach = 'offline' | 'restored' | 'unreachable';

/** Says what is true, by now, of a failure of the kind `offline`. Both answers are reactive. */
@Injectable({ providedIn: 'root' })
export class Network implements OnDestroy {
  readonly #changes = signal(0);
  readonly #seenOffline = new WeakSet<Failure>();
  readonly #stop = listen(inject(Injector), ['online', 'offline'], () =>
    this.#changes.update((count) => count + 1),
  );

  reachOf(failure: Failure): Reach {
    this.#changes();
    if (!failure.paused && !isOffline()) {
      return this.#seenOffline.has(failure) ? 'restored' : 'unreachable';
    }
    this.#seenOffline.add(failure);
    return 'offline';
  }

  phraseFor(failure: Failure): Phrase {
    const phrases = { offline: KINDS.offline, restored: INTERRUPTED, unreachable: UNREACHABLE };
    return phrases[this.reachOf(failure)];
  }

  ngOnDestroy(): void {
    this.#stop();
  }
}
