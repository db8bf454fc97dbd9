import { ancestorsOf } from './ancestors';
import { focusedElement } from './focus';
import { KIT_MODAL } from './kits';
import { matches } from './members';

/** Whether it is a modal dialog or an open popover. A fullscreen element does not count. */
export function isTopLayer(element: Element): boolean {
  if (!matches(element, 'dialog[open],[popover]') || !hasPopovers()) return false;
  return matches(element, ':modal,:popover-open');
}

/** The DOM emulations of unit tests have no top layer, and jsdom hangs on a `popover` property. */
function hasPopovers(): boolean {
  return typeof HTMLElement !== 'undefined' && 'togglePopover' in HTMLElement.prototype;
}

/** What lies at a point of the window, topmost first, and also inside shadow roots. */
export function elementsAt(x: number, y: number, root: DocumentOrShadowRoot = document): Element[] {
  // The DOM emulations of unit tests cannot tell.
  return (root.elementsFromPoint?.(x, y) ?? [])
    .filter((one) => one.getRootNode() === (root as unknown))
    .flatMap((one) => [...(one.shadowRoot ? elementsAt(x, y, one.shadowRoot) : []), one]);
}

/** The dialog outside which nothing can be heard or reached, if one is open. */
export function openModal(): Element | undefined {
  // The one on top has focus. If that is lost, it is the one whose backdrop is in the corner.
  const focused = focusedElement();
  const others = focused ? [] : [...document.querySelectorAll('dialog[open]')];
  return [...ancestorsOf(focused ?? elementsAt(0, 0)[0]), ...others].find((one) =>
    matches(one, 'dialog')
      ? matches(one, '[open]') && isTopLayer(one)
      : matches(one, `[aria-modal=true],${KIT_MODAL}`),
  );
}

/**
 * Puts an element of the whole page into the top layer, and into an open modal dialog, outside
 * which it would be inert. With `anew`, it also rises above the popovers that have opened since.
 */
export function raiseInModal(element: HTMLElement, anew: boolean): void {
  const modal = openModal();
  // The page's styles do not reach into a web component, but they do reach what it has in its slot.
  const slot = modal?.querySelector('slot:not([name])');
  const parent = (slot?.getRootNode() as ShadowRoot | undefined)?.host ?? modal ?? document.body;
  if (element.parentNode !== parent) parent.append(element);
  else if (anew) setRaised(element, false);
  // Some kits have put all children of the body out of reach by now.
  for (const name of ['aria-hidden', 'inert']) element.removeAttribute(name);
  setRaised(element, true);
}

/** Puts a floating element into the top layer, where nothing clips it, or takes it out. */
export function setRaised(element: HTMLElement, raised: boolean): void {
  if (!hasPopovers() || !element.isConnected || raised === isTopLayer(element)) return;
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
