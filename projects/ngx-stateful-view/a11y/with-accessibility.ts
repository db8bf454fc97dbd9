import { AfterRenderRef, afterNextRender } from '@angular/core';
import type { StatefulViewFeature } from 'ngx-stateful-view';
import { Announcer } from './announcer';
import { BusyMarker } from './busy-marker';
import { FocusKeeper } from './focus-keeper';
import { Narrator } from './narrator';
import type { AccessibilityText } from './text';
import type { Assistant, StageRef } from './types';

/**
 * Announces slow loads, empty results and failures, sets `aria-busy` on refreshing content, and
 * keeps focus across swaps. If `text` is a function, it runs in an injection context.
 */
export function withAccessibility(
  text: AccessibilityText | (() => AccessibilityText) = {},
): StatefulViewFeature {
  return {
    ɵextend(inherited) {
      const own = Object.entries({ ...(typeof text === 'function' ? text() : text) });
      const merged = {
        ...inherited.announcementText,
        ...Object.fromEntries(own.filter(([, words]) => words !== undefined)),
      };
      return { announcementText: merged, assistant: (stage) => assist(stage, merged) };
    },
  };
}

function assist(stage: StageRef, text: AccessibilityText): Assistant {
  const narrator = new Narrator(stage, stage.injector.get(Announcer), text);
  const focus = new FocusKeeper(stage);
  const busy = new BusyMarker();
  let render: AfterRenderRef | undefined;

  return {
    leaving: (elements) => focus.remember(elements),
    checked(state, visible, load) {
      const refreshing = state !== 'loading' && !!load?.loading;
      narrator.checked(state, visible, load);
      // Cleared before the view is updated, so that its own aria-busy binding has the last word.
      if (!refreshing) busy.clear();
      render?.destroy();
      render = undefined;
      if (!refreshing && !focus.pending) return;
      render = afterNextRender(
        () => {
          if (refreshing) busy.mark(stage.elements());
          focus.restore(state !== 'content' && state !== 'loading');
        },
        { injector: stage.injector },
      );
    },
    destroy() {
      render?.destroy();
      narrator.destroy();
      focus.forget();
      busy.clear();
    },
  };
}
