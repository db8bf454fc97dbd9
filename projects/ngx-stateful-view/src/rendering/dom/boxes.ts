/** Rectangles, in the window's coordinates. */
import { childrenOf } from './members';

export interface Box {
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly left: number;
}

/** The element and, if it is inline or has `display: contents`, the children that its box misses. */
export function drawnParts(element: Element): Element[] {
  if (element.clientWidth || !/^(inline|contents)$/.test(getComputedStyle(element).display)) {
    return [element];
  }
  return [element, ...childrenOf(element).filter(isInFlow).flatMap(drawnParts)];
}

export function isInFlow(element: Element): boolean {
  const { display, position } = getComputedStyle(element);
  return display !== 'none' && !/absolute|fixed/.test(position);
}

/** The box around all that these elements draw, if they draw anything. */
export function boxAround(elements: readonly Element[]): Box | undefined {
  const boxes = elements.flatMap(drawnParts).map((part) => part.getBoundingClientRect());
  const drawn = boxes.filter(({ width, height }) => width || height);
  return drawn.length ? drawn.reduce<Box>(union, drawn[0]) : undefined;
}

export function union(a: Box, b: Box): Box {
  return {
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
    left: Math.min(a.left, b.left),
  };
}

export function overlap(a: Box, b: Box): Box {
  return {
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
    left: Math.max(a.left, b.left),
  };
}

export function isEmpty({ top, right, bottom, left }: Box): boolean {
  return bottom <= top || right <= left;
}

export function windowBox(): Box {
  return { top: 0, right: document.documentElement.clientWidth, bottom: innerHeight, left: 0 };
}
