import { ChangeDetectionStrategy, Component, ElementRef, OnDestroy, inject } from '@angular/core';
import type { PlacedView, StageRef } from '../../core/config/features';
import { StatefulViewController } from '../../controller/stateful-view-controller';
import { ALERT } from '../views/icons';
import { Placement, allowsButton, parentOf, placementOf } from '../views/placement';
import { injectTexts } from '../views/text';

/** Says that a refresh has failed. It stands below the content, and floats while that is scrolled. */
@Component({
  selector: 'ngx-stateful-notice',
  template: `
    <span class="box">
      <svg viewBox="0 0 24 24" aria-hidden="true"><path [attr.d]="icon" /></svg>
      <span class="message">{{
        texts('refreshError', controller.error()) ?? 'Could not update. This may be out of date.'
      }}</span>
      @if (allowsButton && controller.canReload()) {
        <button type="button" (click)="controller.reload()">{{ texts('retry') ?? 'Retry' }}</button>
      }
    </span>
  `,
  styleUrl: './refresh-notice.css',
  host: {
    'data-stateful-notice': '',
    '[attr.data-error-kind]': 'controller.errorKind()',
    '[attr.data-fit]': 'placement',
  },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RefreshNotice implements PlacedView, OnDestroy {
  protected readonly controller = inject(StatefulViewController);
  protected readonly texts = injectTexts();
  protected readonly icon = ALERT;
  protected placement: Placement = 'block';
  protected allowsButton = true;
  readonly #host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  #observer?: IntersectionObserver;

  ɵplace(stage: StageRef, _name: string | null, inline: boolean | undefined): void {
    const [host, parent] = [this.#host, parentOf(stage)];
    this.placement = placementOf(stage, inline);
    this.allowsButton = allowsButton(stage);
    if (this.placement !== 'block' || !parent || typeof IntersectionObserver === 'undefined')
      return;

    // Sticking fails in a table's cell, a list's item, or below an ancestor that clips.
    const inSight = new Map<Element, boolean>();
    this.#observer = new IntersectionObserver((entries) => {
      for (const { target, isIntersecting } of entries) inSight.set(target, isIntersecting);
      host.toggleAttribute('data-floating', !!inSight.get(parent) && !inSight.get(host));
    });
    for (const element of [host, parent]) this.#observer.observe(element);
  }

  ngOnDestroy(): void {
    this.#observer?.disconnect();
  }
}
