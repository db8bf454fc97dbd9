import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { STATEFUL_VIEW_DEFAULTS } from '../../core/config/defaults';
import type { PlacedView, StageRef } from '../../core/config/features';
import type { ErrorKind } from '../../core/config/options';
import { StatefulViewController } from '../../controller/stateful-view-controller';
import { ALERT, RING } from './icons';
import { Placement, allowsButton, parentOf, placementOf } from './placement';
import { injectTexts } from './text';

type State = 'loading' | 'empty' | 'error';

const LOOKS: Record<State, readonly [text: string, icon: string]> = {
  loading: ['Loading…', 'M12 2a10 10 0 0 1 10 10'],
  empty: ['Nothing here yet.', 'M3 13l3-8h12l3 8v6H3zM3 13h5.5l1 2.5h5l1-2.5H21'],
  error: ['Something went wrong.', ALERT],
};

/** The built-in loading, empty and error view. */
@Component({
  selector: 'ngx-stateful-view',
  template: `
    <svg viewBox="0 0 24 24" aria-hidden="true" [attr.class]="state">
      <path class="track" [attr.d]="ring" />
      <path [attr.d]="look()[1]" />
    </svg>
    @if (placement === 'text') {
      <span class="message">{{ message() }}</span>
    } @else {
      <p class="message">{{ message() }}</p>
    }
    @if (offersRetry()) {
      <button type="button" (click)="controller?.reload()">{{ texts('retry') ?? 'Retry' }}</button>
    }
  `,
  styleUrl: './state-view.css',
  host: {
    '[attr.data-stateful-view]': 'state',
    '[attr.data-error-kind]': 'kind()',
    '[attr.data-fit]': 'placement',
    '[attr.data-late]': 'late || null',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class StateView implements PlacedView {
  /** There is none when a bare `ViewStateMachine` shows this view. */
  protected readonly controller = inject(StatefulViewController, { optional: true });
  protected readonly texts = injectTexts();
  protected readonly ring = RING;
  protected state: State = 'loading';
  protected placement: Placement = 'block';
  /** The loader fades in slowly, so that an outcome just after its `after` makes no flash. */
  protected late = false;
  readonly #kinds = inject(STATEFUL_VIEW_DEFAULTS).extensions?.kinds;
  #allowsButton = true;

  /** As much as a paragraph takes, since the content may be no taller than that. */
  static ɵroom(stage: StageRef, inline: boolean | undefined): string | undefined {
    const isBlock = placementOf(stage, inline) === 'block' && !parentOf(stage)?.closest('select');
    return isBlock ? 'var(--stateful-view-min-height, calc(1lh + 2em))' : undefined;
  }

  ɵplace(stage: StageRef, name: string | null, inline: boolean | undefined): void {
    this.state = name as State;
    this.placement = placementOf(stage, inline);
    this.late = stage.steady && stage.phase === 'live' && name === 'loading';
    this.#allowsButton = allowsButton(stage);
  }

  protected kind(): ErrorKind | undefined {
    return this.state === 'error' ? this.controller?.errorKind() : undefined;
  }

  protected look(): readonly [text: string, icon: string] {
    const kind = this.kind();
    return (kind && this.#kinds?.[kind]) ?? LOOKS[this.state];
  }

  /** Any text of the application's comes before an English one. */
  protected message(): string {
    const error = this.controller?.error();
    return this.texts(this.kind(), error) ?? this.texts(this.state, error) ?? this.look()[0];
  }

  protected offersRetry(): boolean {
    const hopeless = this.kind() === 'forbidden' || this.kind() === 'notFound';
    return (
      this.state === 'error' && this.#allowsButton && !hopeless && !!this.controller?.canReload()
    );
  }
}
