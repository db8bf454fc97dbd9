/** Finds the parts of an overlay's element that lie inside its insets. */
import type { StageRef } from '../../core/config/extensions';
import type { Insets } from '../../core/config/placeholder';
import { Box, boxAround, isEmpty, overlap } from './boxes';
import { Tracker } from './tracker';
import { isTopLayer } from '../dom/top-layer';

export type Edges = Required<Insets>;

export function isPartial(insets: Edges): boolean {
  return Object.values(insets).some(Boolean);
}

export function inset({ top, right, bottom, left }: Box, by: Edges): Box {
  return {
    top: top + by.top,
    right: right - by.right,
    bottom: bottom - by.bottom,
    left: left + by.left,
  };
}

/** Without insets, the only part is the element itself. */
export function partsOf(element: Element, insets: Edges): Element[] {
  if (!isPartial(insets)) return [element];
  const own = boxAround([element]);
  return own ? partsWithin(element, own, inset(own, insets)) : [];
}

/** Hands over the parts, and again whenever they may have changed. Returns what ends that. */
export function followParts(
  stage: StageRef,
  element: Element,
  insets: Edges,
  take: (parts: Element[]) => void,
): (() => void) | undefined {
  if (!isPartial(insets)) return void take([element]);
  if (stage.phase === 'server') return undefined;
  return stage.injector.get(Tracker).follow({
    anchor: () => element,
    read() {
      const parts = partsOf(element, insets);
      return () => take(parts);
    },
  });
}

/** The outermost descendants of which nothing shows between the edge of `frame` and `hole`. */
function partsWithin(parent: Element, frame: Box, hole: Box): Element[] {
  return [...parent.children].flatMap((child) => {
    const box = isTopLayer(child) ? undefined : boxAround([child]);
    if (!box) return [];
    const shown = overlap(box, frame);
    const isWithin =
      shown.top >= hole.top - 1 &&
      shown.right <= hole.right + 1 &&
      shown.bottom <= hole.bottom + 1 &&
      shown.left >= hole.left - 1;
    if (isWithin || isEmpty(shown)) return [child];
    // A control that is not wholly covered stays whole.
    return child.matches('button,a,label,select') ? [] : partsWithin(child, frame, hole);
  });
}
