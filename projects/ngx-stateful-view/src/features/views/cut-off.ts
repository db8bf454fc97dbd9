/**
 * The styles of a view see only the size of its parent. This finds the ancestor that cuts it off
 * from further up, or because it shares the parent with something else.
 */

/** The nearest ancestor that hides what overflows it, unless one that scrolls comes first. */
export function clipperOf(element: Element): Element | undefined {
  for (
    let node = element.parentElement;
    node && node !== document.body;
    node = node.parentElement
  ) {
    const { overflow } = getComputedStyle(node);
    if (/auto|scroll/.test(overflow)) return undefined;
    if (/hidden|clip/.test(overflow) && node.clientWidth) return node;
  }
  return undefined;
}

/** The height that is left for the element, if the clipper cuts it off. */
export function roomIn(clipper: Element, element: Element): number | undefined {
  const own = element.getBoundingClientRect();
  const { top, right, bottom, left } = clipper.getBoundingClientRect();
  const isCut = own.bottom > bottom + 1 || own.right > right + 1 || own.left < left - 1;
  return isCut ? bottom - Math.max(top, own.top) : undefined;
}
