import { isTopLayer as matchesTopLayer } from '@floating-ui/utils/dom';
import { ancestorsOf } from './ancestors';
import { focusedElement } from './focus';
import { KIT_MODAL } from './kits';
import { matches } from './members';

/** Whether it is a modal dialog or an open popover. A fullscreen element does not count. */
export function isTopLayer(element: Element): boolean {
  return matches(element, 'dialog[open],[popover]') && matchesTopLayer(element);
}

/** The dialog outside which nothing can be heard or reached, if one is open. */
export function openModal(): Element | undefined {
  // The one that has focus is on top. It may be in a shadow root, where no query finds it.
  const dialogs = [...ancestorsOf(focusedElement()), ...document.querySelectorAll('dialog[open]')];
  return dialogs.find((one) =>
    // Others count only with focus, as a closed drawer or a banner may have `aria-modal` too.
    matches(one, 'dialog') ? isTopLayer(one) : matches(one, `[aria-modal=true],${KIT_MODAL}`),
  );
}

/** Puts a floating element into the top layer, where nothing clips it, or takes it out. */
export function setRaised(element: HTMLElement, raised: boolean): void {
  // The DOM emulations of unit tests have no popovers, and jsdom hangs on a `popover` property.
  if (!('togglePopover' in HTMLElement.prototype)) return;
  if (!element.isConnected || raised === isTopLayer(element)) return;
  element.popover = 'manual';
  element.style.position = 'fixed';
  element.togglePopover(raised);
}

/**
 * Takes a floating element along with a surface that is in the top layer. Beside a modal dialog it
 * would be inert, and a press on it would close a popover, so it moves inside.
 */
export function takeAlong(surface: HTMLElement, element: HTMLElement): void {
  const isRaised = isTopLayer(surface);
  if (isRaised && element.parentNode !== surface) surface.append(element);
  if (element.parentNode === surface) setRaised(element, isRaised);
}
