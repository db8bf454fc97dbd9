/** Questions about ancestors. They are those of the composed tree, through slots and shadow roots. */
import { matches } from './members';

/** The element and its ancestors, nearest first. */
export function ancestorsOf(element: Element | null | undefined): Element[] {
  const found: Element[] = [];
  for (let node = element; node;) {
    found.push(node);
    node = node.assignedSlot ?? node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host;
  }
  return found;
}

export function closest(
  element: Element | null | undefined,
  selector: string,
): Element | undefined {
  return ancestorsOf(element).find((node) => matches(node, selector));
}

export function isWithin(element: Element | null | undefined, ancestor: Element): boolean {
  return ancestorsOf(element).includes(ancestor);
}

/** False in a closed tab, a cached page or a detached route. Scrolling makes no difference. */
export function isVisible(element: Element | null | undefined): boolean {
  if (!element?.isConnected) return false;
  // The DOM emulations of unit tests cannot tell.
  if (element.checkVisibility?.({ visibilityProperty: true }) !== false) return true;
  // An element without a box never counts as visible.
  return getComputedStyle(element).display === 'contents' && isVisible(ancestorsOf(element)[1]);
}

/** Whether the library has made this element. */
export function isOurs(node: Node): boolean {
  return /^ngx-stateful-/i.test(node.nodeName);
}
