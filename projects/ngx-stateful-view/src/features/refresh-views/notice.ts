import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  Injector,
  OnDestroy,
  computed,
  inject,
  signal,
} from '@angular/core';
import type { Assistant, PlacedView, Situation, StageRef } from '../../core/config/extensions';
import type { Failure } from '../../core/config/load-ref';
import type { Inline } from '../../core/config/placeholder';
import { windowBox } from '../../rendering/sight/boxes';
import { dissolveFrames, float, regionOf } from '../../rendering/sight/float';
import { kindOf } from '../error-kinds/classify';
import { isOffline } from '../error-kinds/http';
import { KIND_LOOKS } from '../error-kinds/looks';
import { Text, TextFor, worded } from '../text/text';
import { ALERT, ARC } from '../views/icons';
import { keepPress } from '../views/own-press';
import { allowsButton } from '../views/placement';
import { RetryButton } from '../views/retry-button';
import { situationSignal } from '../views/situation-signal';
import { noticeSpot } from './notice-spot';

/** The words that the notices of a failed refresh and of an outage have in common. */
export interface NoticeText {
  retry?: Text;
  /** In place of `retry`, while that runs. */
  retrying?: Text;
  /** The name of the control that closes the notice. */
  dismiss?: Text;
}

/** Floats over a region whose refresh has failed, or over the window in an outage. */
@Component({
  selector: 'ngx-stateful-notice',
  imports: [RetryButton],
  template: `
    @if (isShown()) {
      @let said = words();
      <span class="box" [attr.title]="said.message">
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path
            [attr.class]="said.running ? 'stateful-running' : null"
            [attr.d]="said.running ? arc : alert"
          />
        </svg>
        <span class="message">{{ said.message }}</span>
        @if (said.retry) {
          <button type="button" [attr.title]="said.message" (ngxRetry)="situation()?.reload()">
            <span class="stateful-label">{{ said.retry }}</span>
          </button>
        }
        <!-- No button element, so that "button" in a notice goes on selecting its Retry. -->
        <span
          class="stateful-dismiss"
          role="button"
          tabindex="0"
          [attr.aria-label]="said.dismiss"
          (click)="dismiss($event)"
          (keydown.enter)="dismiss($event)"
          (keydown.space)="dismiss($event)"
        >
          <svg viewBox="0 0 24 24" aria-hidden="true"><path d="M6 6l12 12M18 6L6 18" /></svg>
        </span>
      </span>
    }
  `,
  styleUrl: './notice.css',
  host: {
    '[attr.data-stateful-notice]': 'isShown() && !isOutage ? "" : null',
    '[attr.data-stateful-outage]': 'isOutage ? "" : null',
    // It stands outside the page's own landmarks.
    '[attr.role]': 'isOutage ? "region" : null',
    '[attr.aria-label]': 'isOutage ? words().message : null',
    '[attr.data-error-kind]': 'situation()?.errorKind',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Notice implements PlacedView, OnDestroy {
  protected readonly alert = ALERT;
  protected readonly arc = ARC;
  protected readonly situation = situationSignal();
  protected readonly words = worded((textFor) => this.#compose(textFor));
  protected readonly isShown = computed(() => {
    const situation = this.situation();
    return !situation?.outage && situation?.failure !== this.#dismissed();
  });
  protected isOutage = false;
  readonly #host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly #injector = inject(Injector);
  readonly #dismissed = signal<Failure | undefined>(undefined);
  #assistant?: Assistant;
  #allowsButton = true;
  #onDismiss?: () => void;
  #stopFloating?: () => void;

  ɵplace(stage: StageRef, _name: string | null, inline: Inline | undefined): void {
    const host = this.#host;
    // In a select, it only lends its words to an option.
    if (!host.parentNode) return;
    this.#assistant = stage.assistant;
    this.#allowsButton = allowsButton(stage);
    const [frame] = stage.elements();
    dissolveFrames(host, frame);
    this.#onDismiss = () => {
      stage.assistant?.leaving([host]);
      stage.invalidate();
      this.#dismissed.set(this.situation()?.failure);
    };
    if (stage.phase === 'server') return;
    const asIcon = inline === 'icon' || !this.#allowsButton;
    this.#stopFloating = float(host, frame, stage, () => {
      const region = regionOf(stage);
      return region && noticeSpot(host, region, asIcon);
    });
  }

  /** Makes it the notice of an outage. */
  placeInWindow(onDismiss: () => void): void {
    const host = this.#host;
    this.isOutage = true;
    this.#onDismiss = onDismiss;
    this.#stopFloating = float(host, host, { injector: this.#injector, phase: 'live' }, () =>
      noticeSpot(host, { ...windowBox(), elements: [] }),
    );
  }

  ɵshow(situation: Situation | undefined): void {
    // An attempt behind the scenes is no news to a visitor who has closed the notice.
    if (this.#dismissed() && !this.isShown() && situation?.failure?.retried) {
      this.#dismissed.set(situation.failure);
    }
    // It gives way to the notice of an outage, and may have focus.
    if (situation?.outage && this.isShown()) this.#assistant?.leaving([this.#host]);
    this.situation.set(situation);
  }

  ngOnDestroy(): void {
    this.#stopFloating?.();
  }

  protected dismiss(event: Event): void {
    keepPress(event, this.#host);
    event.preventDefault();
    this.#onDismiss?.();
  }

  #compose(textFor: TextFor): {
    message: string;
    running: boolean;
    retry?: string;
    dismiss: string;
  } {
    const { failure, loading = false, canReload } = this.situation() ?? {};
    const retry = loading
      ? (textFor(['retrying', 'retry']) ?? 'Retrying…')
      : (textFor(['retry']) ?? 'Retry');
    return {
      message: failure ? (this.isOutage ? causeOf : outcomeOf)(failure, textFor) : '',
      running: loading,
      retry: canReload && this.#allowsButton ? retry : undefined,
      dismiss: textFor(['dismiss']) ?? 'Dismiss',
    };
  }
}

function outcomeOf(failure: Failure, textFor: TextFor): string {
  const own = (key?: string): string | undefined => textFor([key, 'refreshError'], failure.error);
  if (kindOf(failure) === 'offline') {
    return own('refreshOffline') ?? 'No connection. This may be out of date.';
  }
  if (failure.partial) return own('incomplete') ?? 'Could not finish loading.';
  return own() ?? 'Could not update. This may be out of date.';
}

function causeOf(failure: Failure, textFor: TextFor): string {
  const kind = kindOf(failure) === 'temporary' ? 'temporary' : 'offline';
  const isUnreachable = kind === 'offline' && !isOffline() && !failure.paused;
  const english = isUnreachable ? 'The server cannot be reached.' : KIND_LOOKS[kind].text;
  return textFor(['outage', kind, 'error'], failure.error) ?? english;
}
