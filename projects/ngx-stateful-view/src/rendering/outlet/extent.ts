import type { SizedView } from '../../core/config/extensions';

/** The space that a view takes in the flow of the page. */
export interface Extent {
  /** A CSS length. */
  readonly height: string;
  readonly marginTop: number;
  readonly marginBottom: number;
  /** On a first load, no view has been measured, and the built-in loader names a height. */
  readonly guessedBy?: SizedView | null;
}

/** Returns nothing for a view that is hidden, is only text, or flows with text. */
export function measure(elements: readonly HTMLElement[]): Extent | undefined {
  const boxes = elements.filter((element) => element.offsetHeight);
  const [first, last] = [boxes[0], boxes.at(-1)];
  if (!last || /^(absolute|fixed)$/.test(getComputedStyle(first).position)) return undefined;
  // A component's host is inline by default, even around blocks.
  const isText = getComputedStyle(first).display === 'inline' && !first.localName.includes('-');
  if (isText) return undefined;
  return {
    height: `${last.getBoundingClientRect().bottom - first.getBoundingClientRect().top}px`,
    marginTop: marginOf(first, 'top'),
    marginBottom: marginOf(last, 'bottom'),
  };
}

/** The margin of an element, or of a descendant whose margin collapses through it. */
function marginOf(element: Element, edge: 'top' | 'bottom'): number {
  const own = parseFloat(getComputedStyle(element).getPropertyValue(`margin-${edge}`)) || 0;
  const child = edge === 'top' ? element.firstElementChild : element.lastElementChild;
  const flush = child?.getBoundingClientRect()[edge] === element.getBoundingClientRect()[edge];
  return child && flush ? Math.max(own, marginOf(child, edge)) : own;
}
