import { AfterRenderRef, ErrorHandler, afterNextRender } from '@angular/core';
import { STATEFUL_VIEW_DEFAULTS, StatefulViewFeature } from 'ngx-stateful-view';
import { Announcer } from './announcer';
import { BusyMarker } from './busy-marker';
import { FocusKeeper } from './focus-keeper';
import { ViewAnnouncer } from './view-announcer';
import { AccessibilityOptions, Messages, SharedText } from './text';
import type { AccessibilityHooks, Extensions, StageRef } from './types';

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
  const messages = new Messages(options, shared, injector.get(ErrorHandler));
  const announcer = new ViewAnnouncer(stage, injector.get(Announcer), messages);
  const focus = new FocusKeeper(stage);
  const busy = new BusyMarker();
  let render: AfterRenderRef | undefined;

  return {
    leaving: (elements) => focus.remember(elements),
    noticed: (elements, outage) => announcer.noticed(elements, outage),
    checked(state, visible, situation) {
      const refreshing = state !== 'loading' && !!situation?.loading;
      announcer.checked(state, visible, situation);
      // Cleared before the view is updated, so that its own aria-busy binding has the last word.
      if (!refreshing) busy.clear();
      render?.destroy();
      render = undefined;
      if (!refreshing && !focus.pending) return;
      render = afterNextRender(
        () => {
          if (refreshing) busy.mark(stage.surface ? [stage.surface] : stage.elements());
          focus.restore(state !== 'content' && state !== 'loading');
        },
        { injector },
      );
    },
    destroy() {
      render?.destroy();
      announcer.destroy();
      focus.forget();
      busy.clear();
    },
  };
}
