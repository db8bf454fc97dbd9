import { isTopLayer as matchesTopLayer } from '@floating-ui/utils/dom';

/** Whether it is a modal dialog or an open popover. A fullscreen element does not count. */
export function isTopLayer(element: Element): boolean {
  return element.matches('dialog[open],[popover]') && matchesTopLayer(element);
}

/** Puts a floating element into the top layer, where nothing clips it, or takes it out. */
export function setRaised(element: HTMLElement, raised: boolean): void {
  // The DOM emulations of unit tests have no popovers, and jsdom hangs on a `popover` property.
  if (!('togglePopover' in HTMLElement.prototype)) return;
  if (!element.isConnected || raised === isTopLayer(element)) return;
  element.popover = 'manual';
  Object.assign(element.style, { position: 'fixed', margin: 0, border: 0, padding: 0 });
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
