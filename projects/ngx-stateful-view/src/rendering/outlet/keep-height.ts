import {
  ChangeDetectionStrategy,
  Component,
  Injectable,
  afterNextRender,
  inject,
} from '@angular/core';
import type { HeightKeeper, SizedView, StageRef } from '../../core/config/extensions';
import { Scheduler } from '../../core/support/scheduler';
import { isNullish } from '../../core/support/values';
import { barItemOf } from '../built-in/bar';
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
  readonly stages = new Set<StageRef>();
  readonly #scheduler = inject(Scheduler);
  #asked = false;
  #extents?: Map<object | undefined, Extent | undefined>;

  extentOf(stage: StageRef): Extent | undefined {
    if (this.#asked) {
      this.#extents ??= new Map([...this.stages].map((one) => [one.view, measure(one.elements())]));
    } else {
      this.#asked = true;
      this.#scheduler.soon(() => {
        this.#asked = false;
        this.#extents = undefined;
      });
    }
    return this.#extents?.has(stage.view)
      ? this.#extents.get(stage.view)
      : measure(stage.elements());
  }
}

export function keepHeight(stage: StageRef): HeightKeeper | undefined {
  // An overlay's element keeps its own height.
  if (stage.surface) return undefined;
  const measurer = stage.injector.get(Measurer);
  let held: Extent | undefined;
  measurer.stages.add(stage);

  return {
    spacerFor({ view, insets, inline = stage.inline }) {
      if (stage.target !== 'loading') return undefined;
      const loader = typeof view === 'string' ? viewForWords(stage) : view;
      // A loader that came late into no space would move the page once more than its content does.
      const height =
        isNullish(insets) && (loader as Partial<SizedView> | null)?.ɵroom?.(stage, inline);
      if (height) held ??= { height, marginTop: 0, marginBottom: 0, isGuess: true };
      return held && Spacer;
    },
    beforeSwap() {
      if (stage.target !== 'loading') held = undefined;
      else if (stage.view && !stage.reserved) held = measurer.extentOf(stage);
    },
    afterSwap() {
      const [element, another] = held ? stage.elements() : [];
      // Several elements, such as placeholder rows, have a height of their own.
      if (held && element && !another) hold(element, held, stage);
    },
    destroy: () => measurer.stages.delete(stage),
  };
}

function hold(element: HTMLElement, extent: Extent, { injector }: StageRef): void {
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
  afterNextRender(
    {
      earlyRead: () => ({
        isInline: getComputedStyle(element).display === 'inline',
        isTooTall: extent.isGuess && !!barItemOf(element),
      }),
      write: ({ isInline, isTooTall }) => {
        if (isTooTall) release(style);
        else if (isInline) style.display = 'block';
      },
    },
    { injector },
  );
}

function release(style: CSSStyleDeclaration): void {
  style.removeProperty('height');
  style.removeProperty('--stateful-view-held');
}
