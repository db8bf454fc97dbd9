import {
  ChangeDetectionStrategy,
  Component,
  InjectionToken,
  computed,
  inject,
} from '@angular/core';
import type { ErrorKind } from '../../core/config/options';
import { polled } from '../../core/text/text';
import { ALERT, ARC } from '../built-in/icons';
import { keepPress } from '../built-in/own-press';

/** What a notice says. Without a message, it draws nothing. */
export interface NoticeContent {
  /** Each of its lines is drawn as a line. */
  readonly message?: string;
  readonly kind?: ErrorKind;
  /** The label of Retry, if there is one, and the name of the cross. */
  readonly retry?: string;
  readonly dismiss: string;
  readonly isRetrying?: boolean;
}

export interface NoticeInputs {
  readonly about: 'refresh' | 'outage' | 'write';
  content(): NoticeContent;
  onRetry?(): void;
  onDismiss(): void;
}

export const NOTICE_INPUTS = /* @__PURE__ */ new InjectionToken<NoticeInputs>('');

/** Draws a notice. Only `Notices` creates it. */
@Component({
  selector: 'ngx-stateful-notice',
  template: `
    @if (content().message && content(); as said) {
      <span class="box" [attr.title]="said.message">
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path
            [attr.class]="said.isRetrying ? 'stateful-running' : null"
            [attr.d]="said.isRetrying ? arc : alert"
          />
        </svg>
        <span class="message" [attr.role]="role">
          @for (line of lines(); track $index) {
            <span class="stateful-line">{{ line }}</span>
          }
        </span>
        @if (said.retry) {
          <button
            type="button"
            [attr.title]="said.message"
            (click)="keepPress($event); inputs.onRetry?.()"
            (keydown)="keepPress($event)"
          >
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
    '[attr.data-stateful-notice]': 'content().message && !isOutage ? "" : null',
    '[attr.data-stateful-outage]': 'isOutage ? "" : null',
    // It stands outside the page's own landmarks.
    '[attr.role]': 'isOutage ? "region" : null',
    '[attr.aria-label]': 'isOutage ? content().message : null',
    '[attr.data-error-kind]': 'content().kind',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Notice {
  protected readonly alert = ALERT;
  protected readonly arc = ARC;
  protected readonly inputs = inject(NOTICE_INPUTS);
  protected readonly isOutage = this.inputs.about === 'outage';
  /** The failure of a load is announced by `withAccessibility()`, along with the news of others. */
  protected readonly role = this.inputs.about === 'write' ? 'alert' : null;
  protected readonly content = polled(() => this.inputs.content());
  /** The space keeps the lines apart for whoever reads them as one text. */
  protected readonly lines = computed(() =>
    this.content().message?.replaceAll('\n', '\n ').split('\n'),
  );
  protected readonly keepPress = keepPress;

  protected dismiss(event: Event): void {
    keepPress(event);
    event.preventDefault();
    this.inputs.onDismiss();
  }
}
