import { AfterRenderRef, afterNextRender } from '@angular/core';
import {
  StatefulViewFeature,
  type ɵAccessibilityHooks as AccessibilityHooks,
  type ɵOutletRef as OutletRef,
  ɵACCESSIBILITY as ACCESSIBILITY,
  ɵassertKeys as assertKeys,
  ɵborrowAttribute as borrowAttribute,
} from 'ngx-stateful-view';
import { Announcer } from './announcer';
import { FocusKeeper } from './focus-keeper';
import { ViewAnnouncer } from './view-announcer';

interface AccessibilityOptions {
  /** With `false`, the fixed texts are announced in place of the words that a view shows. */
  fromView?: boolean;
}

/**
 * Announces slow loads, empty results and failures, sets `aria-busy` on refreshing content, and
 * keeps focus across swaps. If `options` is a function, it runs in an injection context.
 */
export function withAccessibility(
  options: AccessibilityOptions | (() => AccessibilityOptions) = {},
): StatefulViewFeature {
  const useFactory = (): ((outlet: OutletRef) => AccessibilityHooks) => {
    const own = typeof options === 'function' ? options() : options;
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      assertKeys('withAccessibility', own, ['fromView']);
    }
    return (outlet) => assist(outlet, own.fromView ?? true);
  };
  return { ɵproviders: [{ provide: ACCESSIBILITY, useFactory }] };
}

function assist(outlet: OutletRef, fromView: boolean): AccessibilityHooks {
  const { injector } = outlet;
  const announcer = new ViewAnnouncer(outlet, injector.get(Announcer), fromView);
  const focus = new FocusKeeper(outlet);
  const marked = new Map<Element, () => void>();
  const markBusy = (element: Element): void => {
    if (!marked.has(element)) marked.set(element, borrowAttribute(element, 'aria-busy', 'true'));
  };
  const unmark = (): void => {
    marked.forEach((giveBack) => giveBack());
    marked.clear();
  };
  let render: AfterRenderRef | undefined;
  let lastRendered: OutletRef['view'];

  return {
    leaving: (elements) => focus.remember(elements),
    noticed: (elements, outage) => announcer.noticed(elements, outage),
    checked(state, visible, situation) {
      const refreshing = state !== 'loading' && !!situation?.loading;
      announcer.checked(state, visible, situation);
      // Cleared before the view is updated, so that its own aria-busy binding has the last word.
      if (!refreshing) unmark();
      render?.destroy();
      render = undefined;
      const mayHaveControls = state !== 'content' && state !== 'loading';
      const isNew = mayHaveControls && outlet.view !== lastRendered;
      if (!refreshing && !focus.pending && !isNew) return;
      render = afterNextRender(
        () => {
          if (refreshing) (outlet.surface ? [outlet.surface] : outlet.elements()).forEach(markBusy);
          lastRendered = outlet.view;
          if (outlet.current !== 'content') focus.watch();
          focus.restore(mayHaveControls);
        },
        { injector },
      );
    },
    destroy() {
      render?.destroy();
      announcer.destroy();
      focus.destroy();
      unmark();
    },
  };
}
