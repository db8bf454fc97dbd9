import { AfterRenderRef, afterNextRender } from '@angular/core';
import {
  STATEFUL_VIEW_DEFAULTS,
  StatefulViewFeature,
  type ɵAccessibilityHooks as AccessibilityHooks,
  type ɵExtensions as Extensions,
  type ɵStageRef as StageRef,
  ɵborrowAttribute as borrowAttribute,
} from 'ngx-stateful-view';
import { Announcer } from './announcer';
import { FocusKeeper } from './focus-keeper';
import { ViewAnnouncer } from './view-announcer';
import { AccessibilityOptions, Messages, SharedText } from './text';

/**
 * Announces slow loads, empty results and failures, sets `aria-busy` on refreshing content, and
 * keeps focus across swaps. If `options` is a function, it runs in an injection context.
 */
export function withAccessibility(
  options: AccessibilityOptions | (() => AccessibilityOptions) = {},
): StatefulViewFeature {
  return {
    ɵextend(inherited) {
      const own = Object.entries({ ...(typeof options === 'function' ? options() : options) });
      const merged = {
        ...inherited.announcements,
        ...Object.fromEntries(own.filter(([, words]) => words !== undefined)),
      };
      return { announcements: merged, accessibility: (stage) => assist(stage, merged) };
    },
  };
}

function assist(stage: StageRef, options: AccessibilityOptions): AccessibilityHooks {
  const { injector } = stage;
  // withText() may stand after this feature, or in a nearer injector.
  const { extensions } = injector.get(STATEFUL_VIEW_DEFAULTS) as { extensions?: Extensions };
  const shared: SharedText = extensions?.sharedText ?? {};
  const messages = new Messages(options, shared, injector);
  const announcer = new ViewAnnouncer(stage, injector.get(Announcer), messages);
  const focus = new FocusKeeper(stage);
  const marked = new Map<Element, () => void>();
  const markBusy = (element: Element): void => {
    if (!marked.has(element)) marked.set(element, borrowAttribute(element, 'aria-busy', 'true'));
  };
  const unmark = (): void => {
    marked.forEach((giveBack) => giveBack());
    marked.clear();
  };
  let render: AfterRenderRef | undefined;
  let lastRendered: StageRef['view'];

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
      const isNew = mayHaveControls && stage.view !== lastRendered;
      if (!refreshing && !focus.pending && !isNew) return;
      render = afterNextRender(
        () => {
          if (refreshing) (stage.surface ? [stage.surface] : stage.elements()).forEach(markBusy);
          lastRendered = stage.view;
          if (stage.current !== 'content') focus.watch();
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
