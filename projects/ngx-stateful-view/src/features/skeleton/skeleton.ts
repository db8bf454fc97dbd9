import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  EmbeddedViewRef,
  EnvironmentInjector,
  InjectionToken,
  ViewEncapsulation,
  afterEveryRender,
  createComponent,
  inject,
} from '@angular/core';
import type { DrawnView, StageRef } from '../../core/config/features';
import type { Skeleton } from '../../core/config/placeholder';
import { describe, misuse } from '../../core/support/errors';
import { isNullish } from '../../core/support/values';
import { planFillerRow } from './filler-row';

/** Brings the mask's stylesheet in Angular's way: with the CSP nonce, and on the server too. */
@Component({
  selector: 'ngx-skeleton-styles',
  template: '',
  styleUrl: './skeleton.css',
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Styles {}

const STYLES = /* @__PURE__ */ new InjectionToken('', {
  factory() {
    const styles = createComponent(Styles, { environmentInjector: inject(EnvironmentInjector) });
    inject(DestroyRef).onDestroy(() => styles.destroy());
  },
});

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

  ɵdraw(stage: StageRef): EmbeddedViewRef<unknown> {
    const { content, container, injector } = stage;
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
    const cover = (): void => view.rootNodes.forEach((node) => mask(node, stage.reserved));
    cover();
    const render = afterEveryRender(
      {
        earlyRead: () => view.rootNodes.map(planFillerRow),
        write(writes) {
          cover();
          writes.forEach((write) => write?.());
        },
      },
      { injector },
    );
    view.onDestroy(() => render.destroy());
    return view;
  }
}

function mask(node: Element, waiting: boolean): void {
  // No style reaches a text without an element.
  if (node.nodeType === 3) node.nodeValue &&= '';
  const look = waiting ? 'waiting' : 'shown';
  if (node.nodeType !== 1 || node.getAttribute('data-stateful-skeleton') === look) return;
  node.setAttribute('data-stateful-skeleton', look);
  node.setAttribute('aria-hidden', 'true');
  node.setAttribute('inert', '');
}
