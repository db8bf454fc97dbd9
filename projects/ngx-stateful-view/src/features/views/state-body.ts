import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  Input,
  OnChanges,
  inject,
} from '@angular/core';
import type { ErrorKind } from '../../core/config/options';
import { RING } from '../../rendering/built-in/icons';
import type { Placement } from '../../rendering/built-in/placement';
import { RetryButton } from '../../rendering/built-in/retry-button';

export type State = 'loading' | 'empty' | 'error';

/** All that a built-in view draws. */
export interface Picture {
  readonly state: State;
  readonly kind: ErrorKind | undefined;
  readonly quiet: boolean;
  readonly placement: Placement;
  readonly icon: string;
  readonly message: string;
  /** The label of the button, if there is one. */
  readonly retry: string | undefined;
  readonly reload: () => void;
}

/** The width of an average letter, and of the icon with its gaps, in em. */
const LETTER = 0.55;
const ICON = 2;

/** Draws a built-in view as a block, a line or an icon, whichever its space allows. */
@Component({
  selector: 'ngx-stateful-loading, ngx-stateful-empty, ngx-stateful-error',
  imports: [RetryButton],
  template: `
    <span class="stateful-room" [attr.data-words]="picture.message">
      <span class="stateful-frame">
        <span class="stateful-body">
          <svg
            viewBox="0 0 24 24"
            aria-hidden="true"
            [attr.class]="'stateful-' + (picture.quiet ? 'empty' : picture.state)"
          >
            <path class="track" [attr.d]="ring" />
            <path [attr.d]="picture.icon" />
          </svg>
          @if (hasParagraph()) {
            <p class="message" [attr.title]="picture.message">{{ picture.message }}</p>
          } @else {
            <span class="message" [attr.title]="picture.message">{{ picture.message }}</span>
          }
          @if (picture.retry) {
            <button type="button" [attr.title]="picture.message" (ngxRetry)="picture.reload()">
              <span class="stateful-label">{{ picture.retry }}</span>
            </button>
          }
        </span>
      </span>
    </span>
  `,
  styleUrl: './state-body.css',
  host: {
    '[attr.data-form]': 'picture.placement',
    '[attr.data-words]': 'picture.message',
    '[attr.data-retry]': 'picture.retry',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class StateBody implements OnChanges {
  @Input({ required: true }) picture!: Picture;

  protected readonly ring = RING;
  readonly #host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  protected hasParagraph(): boolean {
    return ['block', 'row', 'line'].includes(this.picture.placement);
  }

  ngOnChanges(): void {
    const { message, retry = '' } = this.picture;
    const width = ICON + LETTER * Math.min(100, message.length + retry.length);
    this.#host.style.setProperty('--line', width.toFixed(1));
  }
}
