import {
  ChangeDetectionStrategy,
  Component,
  ViewEncapsulation,
  afterEveryRender,
} from '@angular/core';
import type { Drawing, DrawnView, OutletRef } from '../../core/config/extensions';
import type { Skeleton } from '../../core/config/placeholder';
import { describe, misuse } from '../../core/support/errors';
import { isNullish } from '../../core/support/values';
import { stylesOf } from '../../core/support/styles';
import { planFillerRow } from './filler-row';
import { Mask, withoutBoxes } from './mask';

/** Carries the mask's stylesheet. */
@Component({
  selector: 'ngx-skeleton-styles',
  template: '',
  styleUrl: './skeleton.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Styles {}

const STYLES = /* @__PURE__ */ stylesOf(Styles);

/**
 * Makes a loading placeholder that draws the content template itself with `sample`, as grey bars.
 * Child components really run in it. Keep the result in a field.
 */
export function skeleton<T>(sample: T): Skeleton<T> {
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && isNullish(sample)) {
    throw misuse(`skeleton() needs a sample of the content, but it got ${describe(sample)}.`);
  }
  return new SkeletonView(sample);
}

class SkeletonView<T> implements Skeleton<T>, DrawnView {
  declare readonly ɵsample: T;
  /** So it serves as a whole placeholder, and as the `view` of one. */
  readonly view = this;
  readonly #sample: T;

  constructor(sample: T) {
    this.#sample = sample;
  }

  ɵdraw(outlet: OutletRef): Drawing {
    const { content, container, injector } = outlet;
    if (!content) throw misuse('a skeleton needs the content template of a *statefulView.');
    injector.get(STYLES);
    const nothing = (): void => undefined;
    const context = {
      $implicit: this.#sample,
      statefulView: this.#sample,
      state: 'loading',
      loading: true,
      canReload: false,
      reload: nothing,
      cancel: nothing,
    };
    const view = container.createEmbeddedView(content, context, 0);
    try {
      // Blocks at its root get their elements in a check, and none may be seen without the mask.
      view.detectChanges();
    } catch (error) {
      view.destroy();
      throw error;
    }
    // A node that the server has not sent would throw hydration out of step.
    const mask = new Mask(outlet.phase === 'live');
    mask.cover(view.rootNodes, outlet.reserved);
    const render = afterEveryRender(
      {
        earlyRead: () => ({
          nodes: view.rootNodes.flatMap(withoutBoxes),
          color: getComputedStyle(outlet.parent() ?? document.body).color,
          writes: view.rootNodes.map(planFillerRow),
        }),
        write({ nodes, color, writes }) {
          mask.cover([...view.rootNodes, ...nodes], outlet.reserved);
          mask.tint(color);
          writes.forEach((write) => write?.());
        },
      },
      { injector },
    );
    view.onDestroy(() => {
      render.destroy();
      mask.lift();
    });
    return { view };
  }
}
