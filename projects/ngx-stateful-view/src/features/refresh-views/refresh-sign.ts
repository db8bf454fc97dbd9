import { ChangeDetectionStrategy, Component, ElementRef, OnDestroy, inject } from '@angular/core';
import type { PlacedView, StageRef } from '../../core/config/extensions';
import { clipped, inSight, isEmpty } from '../../rendering/sight/boxes';
import { Spot, dissolveFrames, float, regionOf } from '../../rendering/sight/float';
import { worded } from '../text/text';

const HEIGHT = 3;

/** A bar along the top of whatever is in sight of a view that is being refreshed. */
@Component({
  selector: 'ngx-stateful-refreshing',
  template: '',
  styles: `
    :host {
      position: absolute;
      z-index: 2;
      height: 3px;
      color: var(--stateful-view-accent, currentColor);
      background: linear-gradient(currentColor 0 0) 0 / 40% no-repeat
        color-mix(in srgb, currentColor 20%, transparent);
      pointer-events: none;
      forced-color-adjust: preserve-parent-color;
      animation: stateful-view-sweep 1s ease-in-out infinite alternate;
    }
    @keyframes stateful-view-sweep {
      to {
        background-position: 100%;
      }
    }
    @media (prefers-reduced-motion: reduce) {
      :host {
        background-size: 100%;
        animation: none;
      }
    }
    @media print {
      :host {
        display: none;
      }
    }
  `,
  host: { role: 'progressbar', '[attr.aria-label]': 'words().name' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RefreshSign implements PlacedView, OnDestroy {
  protected readonly words = worded((textFor) => ({
    name: textFor(['refreshing']) ?? 'Refreshing',
  }));
  readonly #host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  #stopFloating?: () => void;

  ɵplace(stage: StageRef): void {
    const host = this.#host;
    const [frame] = stage.elements();
    // An option cannot draw it.
    if (!host.parentNode) frame.hidden = true;
    dissolveFrames(host, frame);
    this.#stopFloating = float(host, frame, stage, () => spotOf(host, stage));
  }

  ɵshow(): void {
    // It looks the same throughout.
  }

  ngOnDestroy(): void {
    this.#stopFloating?.();
  }
}

/** Just above the region, rather than on its first line, unless something else ends there. */
function spotOf(host: HTMLElement, stage: StageRef): Spot | undefined {
  const region = regionOf(stage);
  if (!region) return undefined;
  const { right, bottom, left } = region;
  const top = region.top - (endsAbove(stage, region.top) ? 0 : HEIGHT);
  const uncut = clipped({ top, right, bottom, left }, stage.parent());
  if (isEmpty(uncut)) return undefined;
  const sight = inSight(uncut, host) ?? uncut;
  return { left: sight.left, right: sight.right, y: sight.top };
}

/** Whether whatever comes before the region in the page, such as a label, reaches down to it. */
function endsAbove(stage: StageRef, top: number): boolean {
  let node: Node | null = stage.surface ?? stage.main?.elements()[0] ?? stage.parent();
  const range = document.createRange();
  while (node) {
    const previous: Node | null = node.previousSibling;
    node = previous ?? node.parentNode;
    if (!previous) continue;
    range.selectNode(previous);
    // The DOM emulations of unit tests cannot measure a range.
    const box = range.getBoundingClientRect?.();
    if (box?.height) return Math.abs(box.bottom - top) < HEIGHT;
  }
  return false;
}
