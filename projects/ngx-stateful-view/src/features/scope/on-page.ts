/** Whether a visitor sees a view, and can get from it to the notice of an outage. */
import { Injector, afterEveryRender } from '@angular/core';
import { listen } from '../../core/support/listen';
import { KIT_DIALOG } from '../../rendering/dom/kits';
import { isVisible, ancestorsOf } from '../../rendering/dom/ancestors';

const DIALOG = 'dialog,[popover],[role=dialog],[role=alertdialog]';
/** That of the notice. */
const Z_INDEX = 999;

/** `place` is the element in which a view stands. */
export function isOnPage(place: Element | null): boolean {
  if (!isVisible(place) || place?.matches('details:not([open])')) return false;
  if (document.fullscreenElement?.contains(document.body) === false) return false;
  return !ancestorsOf(place).some(liesOverPage);
}

/** A dialog, or a panel that is stacked above the notice. A bar is too low for one. */
function liesOverPage(element: Element): boolean {
  if (element.matches(`${DIALOG},${KIT_DIALOG}`)) return true;
  return +getComputedStyle(element).zIndex > Z_INDEX && element.clientHeight > innerHeight / 2;
}

export interface Lookout {
  /** Takes the places to watch. The DOM emulations of unit tests have none. */
  readonly observer?: ResizeObserver;
  stop(): void;
}

/** `changed`: a part of the page may have been shown or hidden without a render. */
export function lookOut(injector: Injector, rendered: () => void, changed: () => void): Lookout {
  const render = afterEveryRender(rendered, { injector });
  const stopListening = listen(injector, ['fullscreenchange'], changed);
  const observer = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(changed);
  return {
    observer,
    stop() {
      render.destroy();
      stopListening();
      observer?.disconnect();
    },
  };
}
