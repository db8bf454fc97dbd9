import { EmbeddedViewRef, signal } from '@angular/core';
import type { Drawing, Situation, OutletRef } from '../../core/config/extensions';
import type { Failure } from '../../core/config/load-ref';
import type { Inline } from '../../core/config/placeholder';
import { INCOMPLETE, Phrase, REFRESH_ERROR, REFRESH_OFFLINE } from '../../core/text/english';
import { Network } from '../../core/text/network';
import { allowsButton } from '../../rendering/built-in/placement';
import { situationSignal } from '../../rendering/built-in/situation-signal';
import { dissolveFrames, float } from '../../rendering/floating/float';
import { Notice, noticeInjector } from '../../rendering/notice/notice';
import { overRegion } from './over-region';

/** The notice over a region whose refresh has failed. */
export class RefreshNotice implements Drawing {
  readonly view: EmbeddedViewRef<unknown>;
  readonly #outlet: OutletRef;
  readonly #element: HTMLElement;
  readonly #situation = situationSignal();
  readonly #dismissed = signal<Failure | undefined>(undefined);

  constructor(outlet: OutletRef, inline: Inline | undefined) {
    const network = outlet.injector.get(Network);
    const hasButton = allowsButton(outlet);
    const injector = noticeInjector(outlet.injector, {
      isOutage: false,
      allowsButton: hasButton,
      situation: this.#situation,
      phrase: () => {
        const failure = this.#shownFailure();
        return failure && phraseFor(failure, network);
      },
      onDismiss: () => {
        this.#leave();
        outlet.invalidate();
        this.#dismissed.set(this.#situation()?.failure);
      },
    });
    const { outermost, component } = outlet.append(Notice, injector);
    this.view = outermost;
    this.#outlet = outlet;
    this.#element = component.location.nativeElement;
    // In a select, it only lends its words to an option.
    if (!this.#element.parentNode) return;

    const form = !hasButton || (inline ?? outlet.inline) === 'icon' ? 'icon' : inline;
    dissolveFrames(this.#element, outermost.rootNodes[0]);
    outermost.onDestroy(float(outlet, overRegion(this.#element, form)));
  }

  ɵshow(situation: Situation | undefined): void {
    // An attempt behind the scenes is no news to a visitor who has closed the notice.
    if (this.#dismissed() && !this.#shownFailure() && situation?.failure?.retried) {
      this.#dismissed.set(situation.failure);
    }
    if (situation?.outage) this.#leave();
    this.#situation.set(situation);
  }

  /** It gives way to the notice of an outage. */
  #shownFailure(): Failure | undefined {
    const { outage, failure } = this.#situation() ?? {};
    return outage || failure === this.#dismissed() ? undefined : failure;
  }

  /** It may have focus. */
  #leave(): void {
    this.#outlet.accessibility?.leaving([this.#element]);
  }
}

function phraseFor(failure: Failure, network: Network): Phrase {
  const isOffline = failure.kind === 'offline' && network.reachOf(failure) !== 'restored';
  if (isOffline) return REFRESH_OFFLINE;
  return failure.partial ? INCOMPLETE : REFRESH_ERROR;
}
