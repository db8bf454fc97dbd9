/** Reads the layout, to find out which part of an element a visitor sees. */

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
    // An element with `display: contents` has no box, but its children have.
    const box = own.width || own.height ? own : boxAround([...element.children]);
    if (!box) continue;
    const { top, right, bottom, left } = around ?? box;
    around = {
      top: Math.min(top, box.top),
      right: Math.max(right, box.right),
      bottom: Math.max(bottom, box.bottom),
      left: Math.min(left, box.left),
    };
  }
  return around;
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

/** What is left of `box` inside `parent` and its ancestors that clip or scroll. */
export function clipped(box: Box, parent: Element | null): Box {
  for (let node = parent; node && node !== document.body; node = node.parentElement) {
    const style = getComputedStyle(node);
    if (clips(style) && node.clientWidth) box = overlap(box, node.getBoundingClientRect());
    if (style.position === 'fixed') break;
  }
  return box;
}

function clips({ overflow, contain, contentVisibility }: CSSStyleDeclaration): boolean {
  return (
    overflow !== 'visible' || /paint|content|strict/.test(contain) || contentVisibility === 'auto'
  );
}

/**
 * The part of `box` in the window that no sticky or fixed bar covers, or nothing if none is. A bar
 * that holds `own` does not cover it.
 */
export function inSight(box: Box, own: Element): Box | undefined {
  const { top, right, bottom, left } = overlap(box, windowBox());
  if (isEmpty({ top, right, bottom, left })) return undefined;
  const middle = (left + right) / 2;
  const free = {
    top: edgeBeyondBars(middle, top, 1, own),
    right,
    bottom: edgeBeyondBars(middle, bottom, -1, own),
    left,
  };
  return isEmpty(free) ? undefined : free;
}

/** Moves down or up from `y` for as long as there is a bar. */
function edgeBeyondBars(x: number, y: number, step: 1 | -1, own: Element): number {
  const root = own.getRootNode() as Partial<DocumentOrShadowRoot>;
  for (const hit of root.elementsFromPoint?.(x, y + step) ?? []) {
    for (let node: Element | null = hit; node && !node.contains(own); node = node.parentElement) {
      if (!/fixed|sticky/.test(getComputedStyle(node).position)) continue;
      const { top, bottom, height } = node.getBoundingClientRect();
      const edge = step > 0 ? bottom : top;
      // A backdrop is no bar.
      if (height < innerHeight / 2 && (edge - y) * step > 0)
        return edgeBeyondBars(x, edge, step, own);
    }
  }
  return y;
}
