import {
  ChangeDetectionStrategy,
  Component,
  EnvironmentInjector,
  InjectionToken,
  Injector,
  inject,
} from '@angular/core';
import type { Situation } from '../../core/config/extensions';
import { DISMISS, Phrase, RETRY, RETRYING } from '../../core/text/english';
import { textSignal } from '../../core/text/text';
import { ALERT, ARC } from '../built-in/icons';
import { keepPress } from '../built-in/own-press';
import { restoreFocus } from '../dom/focus';

export interface NoticeInputs {
  readonly isOutage: boolean;
  readonly allowsButton: boolean;
  /** Both are reactive. Without a phrase, the notice draws nothing. */
  situation(): Situation | undefined;
  phrase(): Phrase | undefined;
  onDismiss(): void;
}

const INPUTS = /* @__PURE__ */ new InjectionToken<NoticeInputs>('');

/** The injector with which to create a `Notice`. */
export function noticeInjector(parent: Injector, inputs: NoticeInputs): Injector {
  return Injector.create({ providers: [{ provide: INPUTS, useValue: inputs }], parent });
}

/** The notice of a failed refresh, or of an outage. `withAccessibility()` announces it. */
@Component({
  selector: 'ngx-stateful-notice',
  template: `
    @if (content().message && content(); as said) {
      <span class="stateful-box" [attr.title]="said.message">
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path
            [attr.class]="said.isRetrying ? 'stateful-running' : null"
            [attr.d]="said.isRetrying ? arc : alert"
          />
        </svg>
        <span class="stateful-message">{{ said.message }}</span>
        @if (said.retry) {
          <button
            type="button"
            [attr.title]="said.message"
            (click)="retry($event)"
            (keydown)="keepPress($event)"
          >
            <span class="stateful-label">{{ said.retry }}</span>
          </button>
        }
        <!-- No button element, as "button" in a notice selects its Retry. -->
        <span
          class="stateful-dismiss"
          role="button"
          tabindex="0"
          [attr.aria-label]="said.dismiss"
          (click)="dismiss($event)"
          (keydown.enter)="hold($event)"
          (keydown.space)="hold($event)"
          (keyup.enter)="dismiss($event)"
          (keyup.space)="dismiss($event)"
        >
          <svg viewBox="0 0 24 24" aria-hidden="true"><path d="M6 6l12 12M18 6L6 18" /></svg>
        </span>
      </span>
    }
  `,
  styleUrl: './notice.css',
  host: {
    '[attr.data-stateful-notice]': 'content().message && !inputs.isOutage ? "" : null',
    '[attr.data-stateful-outage]': 'inputs.isOutage ? "" : null',
    // It stands outside the page's own landmarks.
    '[attr.role]': 'inputs.isOutage ? "region" : null',
    '[attr.aria-label]': 'inputs.isOutage ? content().message : null',
    '[attr.data-error-kind]': 'inputs.situation()?.errorKind',
    '(focusin)': 'rememberOrigin($event)',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Notice {
  protected readonly alert = ALERT;
  protected readonly arc = ARC;
  protected readonly keepPress = keepPress;
  protected readonly inputs = inject(INPUTS);
  protected readonly content = textSignal((textFor) => {
    const { loading, canReload, failure } = this.inputs.situation() ?? {};
    const phrase = this.inputs.phrase();
    const hasRetry = canReload && this.inputs.allowsButton;
    return {
      message: phrase && textFor(phrase, failure?.error),
      retry: hasRetry ? textFor(loading ? RETRYING : RETRY) : undefined,
      dismiss: textFor(DISMISS),
      isRetrying: loading,
    };
  });
  readonly #injector = inject(EnvironmentInjector);
  /** What had focus before the notice got it. */
  #origin: HTMLElement | null = null;

  protected rememberOrigin({ relatedTarget }: FocusEvent): void {
    const from = relatedTarget as HTMLElement | null;
    if (from && !from.closest('ngx-stateful-notice')) this.#origin = from;
  }

  protected retry(event: Event): void {
    keepPress(event);
    this.inputs.situation()?.reload();
  }

  /** It closes when the key is let go, as the key's repeats would press what gets focus next. */
  protected hold(event: Event): void {
    keepPress(event);
    event.preventDefault();
  }

  protected dismiss(event: Event): void {
    this.hold(event);
    restoreFocus(this.#injector, this.#origin);
    this.inputs.onDismiss();
  }
}
