/** Whether a visitor sees a view, and can get from it to the notice of an outage. */
import { Injector, afterEveryRender } from '@angular/core';
import { listen } from '../../core/support/listen';
import { KIT_DIALOG } from '../../rendering/dom/kits';
import { matches } from '../../rendering/dom/members';
import { isVisible, ancestorsOf } from '../../rendering/dom/ancestors';

const DIALOG = 'dialog,[popover],[role=dialog],[role=alertdialog]';
/** That of the notice. */
const Z_INDEX = 999;

/** `place` is the element in which a view stands. */
export function isOnPage(place: Element | null): boolean {
  if (!isVisible(place) || (place && matches(place, 'details:not([open])'))) return false;
  if (document.fullscreenElement?.contains(document.body) === false) return false;
  return !ancestorsOf(place).some(liesOverPage);
}

/** A dialog, or a panel that is stacked above the notice. A bar is too low for one. */
function liesOverPage(element: Element): boolean {
  if (matches(element, `${DIALOG},${KIT_DIALOG}`)) return true;
  return +getComputedStyle(element).zIndex > Z_INDEX && element.clientHeight > innerHeight / 2;
}

export interface PageObserver {
  /** Takes the places to watch. The DOM emulations of unit tests have none. */
  readonly resizes?: ResizeObserver;
  stop(): void;
}

/** `changed`: a part of the page may have been shown or hidden without a render. */
export function observePage(
  injector: Injector,
  rendered: () => void,
  changed: () => void,
): PageObserver {
  const render = afterEveryRender(rendered, { injector });
  const stopListening = listen(injector, ['fullscreenchange'], changed);
  const resizes = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(changed);
  return {
    resizes,
    stop() {
      render.destroy();
      stopListening();
      resizes?.disconnect();
    },
  };
}
