import { misuse } from '../../core/support/errors';
import { reportError } from '../../core/support/user-code';
import { isNullish } from '../../core/support/values';
import { isSubscribable } from '../../sources/request';
import type { ViewHost } from '../view-host/view-host';

/** An overlay that is bound to a source. Its views are those of `*statefulView`. */
export class SourceMode {
  #bound?: { readonly source: unknown; wasRejected?: boolean };

  constructor(private readonly host: ViewHost) {}

  /** Whether what the element holds may be another owner's. */
  get lacksData(): boolean {
    const { load, outlet } = this.host;
    // A source that has been rejected is no reason to take the page away.
    const isRejected = !load.connected && !isNullish(this.#bound?.source);
    return !isRejected && !(outlet.target === 'content' && outlet.current === 'content');
  }

  /** Call it in each check. */
  present(source: unknown): void {
    if (!this.#bound || source !== this.#bound.source) {
      this.#bound = { source };
      this.host.setSource(source);
    }
    this.host.check();
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      const { load } = this.host;
      const isAmbiguous = typeof load.facts.value === 'boolean' && isSubscribable(source);
      if (!isAmbiguous || this.#bound.wasRejected) return;
      this.#bound.wasRejected = true;
      const message =
        'an Observable of booleans could mean busy, or be the content. For busy, write ' +
        '[statefulOverlay]="saving$ | async".';
      reportError(load.injector, misuse(message));
    }
  }

  /** Gives up the source, if there is one. */
  leave(): void {
    if (!this.#bound) return;
    this.present(null);
    this.#bound = undefined;
  }
}
