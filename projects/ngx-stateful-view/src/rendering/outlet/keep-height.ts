import { ChangeDetectionStrategy, Component, Injectable, Type, inject } from '@angular/core';
import type { SizedView, OutletRef } from '../../core/config/extensions';
import type { PlaceholderOptions } from '../../core/config/placeholder';
import { Scheduler } from '../../core/support/scheduler';
import { isNullish } from '../../core/support/values';
import { isOurs } from '../dom/ancestors';
import { viewForWords } from './words';
import { Extent, measure } from './extent';

@Component({
  selector: 'ngx-stateful-spacer',
  template: '',
  host: { inert: '' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Spacer {}

/**
 * Measures the views of an application. Each swap spoils the layout, so once a second view asks in
 * the same change detection, all are measured in one go.
 */
@Injectable({ providedIn: 'root' })
class Measurer {
  readonly outlets = new Set<OutletRef>();
  readonly #scheduler = inject(Scheduler);
  #asked = false;
  #extents?: Map<object | undefined, Extent | undefined>;

  extentOf(outlet: OutletRef): Extent | undefined {
    if (this.#asked) {
      this.#extents ??= new Map(
        [...this.outlets].map((one) => [one.view, measure(one.elements())]),
      );
    } else {
      this.#asked = true;
      this.#scheduler.soon(() => {
        this.#asked = false;
        this.#extents = undefined;
      });
    }
    return this.#extents?.has(outlet.view)
      ? this.#extents.get(outlet.view)
      : measure(outlet.elements());
  }
}

/** Gives the loading view of one outlet the height of the view that it replaces. */
export class HeightKeeper {
  readonly #measurer: Measurer;
  #held?: Extent;

  constructor(private readonly outlet: OutletRef) {
    this.#measurer = outlet.injector.get(Measurer);
    this.#measurer.outlets.add(outlet);
  }

  /** An empty component to hold the space of a view that is not due yet, if it has any. */
  spacerFor({ view, insets, inline }: PlaceholderOptions): Type<unknown> | undefined {
    const { outlet } = this;
    if (outlet.target !== 'loading') return undefined;
    const loader = (typeof view === 'string' ? viewForWords(outlet) : view) as SizedView | null;
    // A loader that came late into no space would move the page once more than its content does.
    const height = isNullish(insets) && loader?.ɵroom?.(outlet, inline ?? outlet.inline);
    if (height) this.#held ??= { height, marginTop: 0, marginBottom: 0, guessedBy: loader };
    return this.#held && Spacer;
  }

  beforeSwap(): void {
    const { outlet } = this;
    if (outlet.target !== 'loading') this.#held = undefined;
    else if (outlet.view && !outlet.reserved) this.#held = this.#measurer.extentOf(outlet);
  }

  afterSwap(): void {
    if (!this.#held) return;
    const [element, another] = this.outlet.elements();
    // Several elements, such as placeholder rows, have a height of their own.
    if (element && !another) hold(element, this.#held, this.outlet);
  }

  destroy(): void {
    this.#measurer.outlets.delete(this.outlet);
  }
}

function hold(element: HTMLElement, extent: Extent, { injector }: OutletRef): void {
  const { style } = element;
  const { height } = extent;
  // A part of a table ignores min-height, and takes its height as the minimum.
  if (/^t(body|[rd])$/.test(element.localName)) {
    style.height = height;
  } else if (isOurs(element)) {
    // The spacer and the built-in view do not outgrow a parent that has a size.
    style.height = height;
    style.maxHeight = '100%';
  } else {
    style.minHeight = height;
  }
  style.boxSizing = 'border-box';
  style.marginBlock = `${extent.marginTop}px ${extent.marginBottom}px`;
  // The built-in view also shrinks to it.
  style.setProperty('--stateful-view-held', height);
  // After this change detection, and in two steps, so that all views read before any writes.
  const { soon } = injector.get(Scheduler);
  soon(() => {
    const isInline = getComputedStyle(element).display === 'inline';
    if (extent.guessedBy?.ɵisInBar(element)) soon(() => release(style));
    else if (isInline) soon(() => (style.display = 'block'));
  });
}

function release(style: CSSStyleDeclaration): void {
  style.removeProperty('height');
  style.removeProperty('--stateful-view-held');
}
