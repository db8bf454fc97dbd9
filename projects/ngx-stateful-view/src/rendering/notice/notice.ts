import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  OnDestroy,
  computed,
  inject,
  signal,
} from '@angular/core';
import type {
  AccessibilityHooks,
  PlacedView,
  Situation,
  StageRef,
} from '../../core/config/extensions';
import type { Failure } from '../../core/config/load-ref';
import type { Inline } from '../../core/config/placeholder';
import { Position, dissolveFrames, float, regionOf } from '../positioning/float';
import { kindOf } from '../../core/failure/classify';
import { Network } from '../../core/text/network';
import { Text, TextFor, worded } from '../../core/text/text';
import { ALERT, ARC } from '../built-in/icons';
import { keepPress } from '../built-in/own-press';
import { allowsButton } from '../built-in/placement';
import { RetryButton } from '../built-in/retry-button';
import { situationSignal } from '../built-in/situation-signal';
import { overRegion } from './positions';

/** The words that the notices of a failed refresh and of an outage have in common. */
export interface NoticeText {
  retry?: Text;
  /** In place of `retry`, while that runs. */
  retrying?: Text;
  /** The name of the control that closes the notice. */
  dismiss?: Text;
}

/** What a notice is about. Whoever gives it another than a failed refresh also places it. */
export interface Subject {
  readonly isOutage?: boolean;
  /** It announces itself. */
  readonly role?: 'alert';
  message(failure: Failure, textFor: TextFor): string;
  onDismiss?(): void;
}

/** Floats over a region whose refresh has failed. It also tells of an outage and of a failed write. */
@Component({
  selector: 'ngx-stateful-notice',
  imports: [RetryButton],
  template: `
    @if (isShown() && words(); as said) {
      <span class="box" [attr.title]="said.message">
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path
            [attr.class]="said.running ? 'stateful-running' : null"
            [attr.d]="said.running ? arc : alert"
          />
        </svg>
        <span class="message" [attr.role]="subject.role">{{ said.message }}</span>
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
    '[attr.data-stateful-notice]': 'isShown() && !subject.isOutage ? "" : null',
    '[attr.data-stateful-outage]': 'subject.isOutage ? "" : null',
    // It stands outside the page's own landmarks.
    '[attr.role]': 'subject.isOutage ? "region" : null',
    '[attr.aria-label]': 'subject.isOutage ? words().message : null',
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
  /** Set it before the first check. */
  subject: Subject = { message: (failure, textFor) => this.#outcomeOf(failure, textFor) };
  readonly #host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly #network = inject(Network);
  readonly #dismissed = signal<Failure | undefined>(undefined);
  #accessibility?: AccessibilityHooks;
  #allowsButton = true;
  #stopFloating?: () => void;

  ɵplace(stage: StageRef, _name: string | null, inline: Inline | undefined): void {
    const host = this.#host;
    // In a select, it only lends its words to an option.
    if (!host.parentNode) return;
    this.#accessibility = stage.accessibility;
    this.#allowsButton = allowsButton(stage);
    const [frame] = stage.elements();
    dissolveFrames(host, frame);
    this.subject.onDismiss = () => {
      stage.accessibility?.leaving([host]);
      stage.invalidate();
      this.#dismissed.set(this.situation()?.failure);
    };
    if (stage.phase === 'server') return;
    const asIcon = inline === 'icon' || !this.#allowsButton;
    const position = (): Position | undefined => {
      const region = regionOf(stage);
      return region && overRegion(host, region, asIcon);
    };
    this.#stopFloating = float(stage, { element: host, frame, position });
  }

  ɵshow(situation: Situation | undefined): void {
    // An attempt behind the scenes is no news to a visitor who has closed the notice.
    if (this.#dismissed() && !this.isShown() && situation?.failure?.retried) {
      this.#dismissed.set(situation.failure);
    }
    // It gives way to the notice of an outage, and may have focus.
    if (situation?.outage && this.isShown()) this.#accessibility?.leaving([this.#host]);
    this.situation.set(situation);
  }

  ngOnDestroy(): void {
    this.#stopFloating?.();
  }

  protected dismiss(event: Event): void {
    keepPress(event, this.#host);
    event.preventDefault();
    this.subject.onDismiss?.();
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
      message: failure ? this.subject.message(failure, textFor) : '',
      running: loading,
      retry: canReload && this.#allowsButton ? retry : undefined,
      dismiss: textFor(['dismiss']) ?? 'Dismiss',
    };
  }

  #outcomeOf(failure: Failure, textFor: TextFor): string {
    const own = (key?: string): string | undefined => textFor([key, 'refreshError'], failure.error);
    if (kindOf(failure) === 'offline' && this.#network.reachOf(failure) !== 'restored') {
      return own('refreshOffline') ?? 'No connection. This may be out of date.';
    }
    if (failure.partial) return own('incomplete') ?? 'Could not finish loading.';
    return own() ?? 'Could not update. This may be out of date.';
  }
}
