import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  afterNextRender,
  inject,
} from '@angular/core';
import type { PlacedView, StageRef } from '../../core/config/features';
import { parentOf } from '../views/placement';
import { injectTexts } from '../views/text';

/** A bar along the top of whatever is in sight of a view that is being refreshed. */
@Component({
  selector: 'ngx-stateful-refreshing',
  template: '',
  styles: `
    :host {
      position: absolute;
      top: 0;
      left: 0;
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
  `,
  host: { role: 'progressbar', '[attr.aria-label]': `texts('refreshing') ?? 'Refreshing'` },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RefreshSign implements PlacedView {
  protected readonly texts = injectTexts();
  readonly #host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  #stage!: StageRef;

  constructor() {
    // Angular runs all reads before all writes, so the bars of a list take one layout.
    afterNextRender({
      earlyRead: () => this.#findPlace(),
      write: (place) => Object.assign(this.#host.style, place),
    });
  }

  ɵplace(stage: StageRef): void {
    this.#stage = stage;
    // The row or the item around it would move the page. An option cannot draw it at all.
    const [frame] = stage.elements();
    if (!this.#host.parentNode) frame.hidden = true;
    for (let node = this.#host; node !== frame && node.parentElement;) {
      node = node.parentElement;
      node.style.display = 'contents';
    }
  }

  #findPlace(): Partial<CSSStyleDeclaration> {
    const elements = this.#stage.main?.elements().filter(({ offsetWidth }) => offsetWidth) ?? [];
    const parent = parentOf(this.#stage);
    const boxes = (elements.length || !parent ? elements : [parent]).map((element) =>
      element.getBoundingClientRect(),
    );
    let { top, left, right } = boxes[0] ?? { top: 0, left: 0, right: 0 };
    for (const box of boxes) [left, right] = [Math.min(left, box.left), Math.max(right, box.right)];
    // Just above the first line, rather than on it.
    top -= this.#host.offsetHeight;

    // What has scrolled out of sight is no place for it.
    for (let node = parent; node; node = node.parentElement) {
      if (getComputedStyle(node).overflowX === 'visible') continue;
      const box = node.getBoundingClientRect();
      [top, left, right] = [
        Math.max(top, box.top),
        Math.max(left, box.left),
        Math.min(right, box.right),
      ];
    }
    if (Number(boxes.at(-1)?.bottom) > 0) top = Math.max(top, 0);

    const own = this.#host.getBoundingClientRect();
    return { width: `${right - left}px`, translate: `${left - own.left}px ${top - own.top}px` };
  }
}
