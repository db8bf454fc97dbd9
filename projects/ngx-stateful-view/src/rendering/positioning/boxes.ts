/** Reads the layout, to find out which part of an element a visitor sees. */
import { isContainingBlock } from '@floating-ui/utils/dom';
import { KIT_PINNED } from '../dom/kits';
import { ancestorsOf, isOurs } from '../dom/ancestors';
import { childrenOf, matches } from '../dom/members';
import { isTopLayer } from '../dom/top-layer';

export interface Box {
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly left: number;
}

/** The box around all that these elements draw, if they draw anything. */
export function boxAround(elements: readonly Element[]): Box | undefined {
  let around: Box | undefined;
  for (const element of elements) {
    const own = element.getBoundingClientRect();
    if (own.width || own.height) around = union(own, around);
    // The box of an inline element, or of one with `display: contents`, does not hold its children.
    const inner = element.clientWidth ? undefined : boxAround(childrenOf(element).filter(isInFlow));
    if (inner) around = union(inner, around);
  }
  return around;
}

export function isInFlow(element: Element): boolean {
  const { display, position } = getComputedStyle(element);
  return display !== 'none' && !/absolute|fixed/.test(position);
}

export function union(a: Box, b = a): Box {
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

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

export function windowBox(): Box {
  return { top: 0, right: document.documentElement.clientWidth, bottom: innerHeight, left: 0 };
}

/**
 * What is left of `box` inside those ancestors of `element` that clip or scroll. An absolute or a
 * fixed element escapes all below its containing block, but a floating view stands for its region.
 */
export function clipped(box: Box, element: Element): Box {
  let position = '';
  for (const node of ancestorsOf(element)) {
    if (node === document.body) break;
    const style = getComputedStyle(node);
    const escapes =
      position === 'fixed' || (position === 'absolute' && style.position === 'static');
    if (!escapes || isContainingBlock(style)) {
      const cuts = node !== element && clips(style) && node.clientWidth;
      if (cuts) box = overlap(box, node.getBoundingClientRect());
      position = isOurs(node) && style.position === 'absolute' ? '' : style.position;
    }
    if (isTopLayer(node)) break;
  }
  return box;
}

function clips({ overflow, contain, contentVisibility }: CSSStyleDeclaration): boolean {
  return (
    overflow !== 'visible' || /paint|content|strict/.test(contain) || contentVisibility === 'auto'
  );
}

/**
 * The part of `box` that the ancestors of `region` leave, if there is one. Of that, it is the part
 * in the window and between its bars, unless all is out of sight.
 */
export function partInSight(box: Box, element: Element, region = element): Box | undefined {
  const uncut = clipped(box, region);
  if (isEmpty(uncut)) return undefined;
  const inside = overlap(uncut, windowBox());
  // Each look for a bar takes time for every floating element of the page.
  if (isEmpty(inside)) return uncut;
  const { top, right, bottom, left } = inside;
  const middle = (left + right) / 2;
  const free = {
    top: edgeBeyondBars(middle, top, 1, element),
    right,
    bottom: edgeBeyondBars(middle, bottom, -1, element),
    left,
  };
  return isEmpty(free) ? uncut : free;
}

/** Moves down or up from `y` for as long as there is a bar. */
function edgeBeyondBars(x: number, y: number, step: 1 | -1, own: Element): number {
  const edge = barsAt(x, y + step, own, KIT_PINNED)
    .map((bar) => (step > 0 ? bar.bottom : bar.top))
    .find((one) => (one - y) * step > 0);
  return edge === undefined ? y : edgeBeyondBars(x, edge, step, own);
}

/**
 * The boxes at a point of what is fixed, sticky or matches `selector`. A backdrop or a side panel is
 * too tall for a bar, and what holds `own` does not cover it. Notices are stacked instead.
 */
export function barsAt(x: number, y: number, own: Element, selector: string): Box[] {
  const root = own.getRootNode() as Partial<DocumentOrShadowRoot>;
  const around = ancestorsOf(own);
  return (root.elementsFromPoint?.(x, y) ?? [])
    .filter((hit) => !own.contains(hit) && !hit.closest('ngx-stateful-notice'))
    .flatMap(ancestorsOf)
    .filter((node) => !around.includes(node))
    .filter(
      (node) => matches(node, selector) || /fixed|sticky/.test(getComputedStyle(node).position),
    )
    .map((node) => node.getBoundingClientRect())
    .filter(({ height }) => height < innerHeight / 2);
}
