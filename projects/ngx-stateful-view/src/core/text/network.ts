import { Injectable, Injector, OnDestroy, inject, signal } from '@angular/core';
import type { Failure } from '../config/load-ref';
import { listen } from '../support/listen';
import { isOffline } from '../support/lost-connection';
import type { TextFor } from './text';
import { KIND_LOOKS } from './looks';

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

  /** `first` is a key whose text comes before those for the kind. */
  wordsFor(failure: Failure, textFor: TextFor, first?: string): string {
    const reach = this.reachOf(failure);
    const keys = [first, reach === 'offline' ? undefined : 'unreachable', 'offline', 'error'];
    const english = {
      offline: KIND_LOOKS.offline.text,
      restored: 'The connection was interrupted.',
      unreachable: 'The server cannot be reached.',
    };
    return textFor(keys, failure.error) ?? english[reach];
  }

  ngOnDestroy(): void {
    this.#stop();
  }
}
