import { EmbeddedViewRef, signal } from '@angular/core';
import type { Drawing, Situation, StageRef } from '../../core/config/extensions';
import type { Failure } from '../../core/config/load-ref';
import type { Inline } from '../../core/config/placeholder';
import { INCOMPLETE, Phrase, REFRESH_ERROR, REFRESH_OFFLINE } from '../../core/text/english';
import { Network } from '../../core/text/network';
import { textsAt } from '../../core/text/text';
import { allowsButton } from '../../rendering/built-in/placement';
import { situationSignal } from '../../rendering/built-in/situation-signal';
import { controlsOf } from '../../rendering/notice/controls';
import { NoticeRef, Notices } from '../../rendering/notice/notices';
import { overRegion } from './over-region';

/** The notice over a region whose refresh has failed. */
export class RefreshNotice implements Drawing {
  readonly view: EmbeddedViewRef<unknown>;
  readonly #stage: StageRef;
  readonly #notice: NoticeRef;
  readonly #situation = situationSignal();
  readonly #dismissed = signal<Failure | undefined>(undefined);

  constructor(stage: StageRef, inline: Inline | undefined) {
    const { injector } = stage;
    const textFor = textsAt(injector);
    const network = injector.get(Network);
    const hasButton = allowsButton(stage);
    const form = !hasButton || (inline ?? stage.inline) === 'icon' ? 'icon' : inline;
    this.#stage = stage;
    this.#notice = injector.get(Notices).open({
      about: 'refresh',
      stage,
      position: (host) => overRegion(host, stage, form),
      content: () => {
        const { loading, canReload, errorKind } = this.#situation() ?? {};
        const failure = this.#shownFailure();
        return {
          ...controlsOf(textFor, canReload && hasButton, loading),
          message: failure && textFor(phraseFor(failure, network), failure.error),
          kind: errorKind,
        };
      },
      onRetry: () => this.#situation()?.reload(),
      onDismiss: () => {
        this.#leave();
        stage.invalidate();
        this.#dismissed.set(this.#situation()?.failure);
      },
    });
    this.view = this.#notice.view;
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
    this.#stage.accessibility?.leaving([this.#notice.element]);
  }
}

function phraseFor(failure: Failure, network: Network): Phrase {
  const isOffline = failure.kind === 'offline' && network.reachOf(failure) !== 'restored';
  if (isOffline) return REFRESH_OFFLINE;
  return failure.partial ? INCOMPLETE : REFRESH_ERROR;
}
