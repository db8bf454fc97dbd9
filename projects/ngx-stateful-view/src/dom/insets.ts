import type { Insets } from '../machine/placeholder';

/**
 * Lays an element over its nearest positioned ancestor, less the insets, and returns the undo.
 * The size is explicit because `inset` alone does not stretch a table, a button or an image.
 */
export function cover(element: HTMLElement, insets: number | Insets): () => void {
  const [top, right, bottom, left] = (['top', 'right', 'bottom', 'left'] as const).map((edge) =>
    typeof insets === 'number' ? insets : (insets[edge] ?? 0),
  );
  const { style, ownerDocument } = element;
  // The server's DOM gives null for an element without styles.
  const original = style.cssText || '';
  style.cssText =
    `${original && original + ';'}position:absolute;top:${top}px;left:${left}px;right:auto;` +
    `margin:0;box-sizing:border-box;min-height:0;` +
    `width:calc(100% - ${left + right}px);height:calc(100% - ${top + bottom}px)`;
  if (typeof ngServerMode !== 'undefined' && ngServerMode) return () => undefined;

  // An absolute element scrolls away with its ancestor's content, so it is moved back.
  const pin = (): void => {
    const parent = element.offsetParent;
    const scroller = parent === ownerDocument.body ? ownerDocument.scrollingElement : parent;
    if (scroller) style.translate = `${scroller.scrollLeft}px ${scroller.scrollTop}px`;
  };
  // Scroll events do not bubble, and the ancestor is unknown while the element is hidden.
  const root = element.getRootNode();
  root.addEventListener('scroll', pin, true);
  pin();
  return () => {
    root.removeEventListener('scroll', pin, true);
    style.cssText = original;
  };
}
