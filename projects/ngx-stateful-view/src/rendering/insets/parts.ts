/** Finds the parts of an overlay's element that lie inside its insets. */
import type { OutletRef } from '../../core/config/extensions';
import type { Insets } from '../../core/config/placeholder';
import { Box, boxAround, isEmpty, overlap } from '../dom/boxes';
import { keepMeasuring } from '../dom/measure';
import { childrenOf, matches } from '../dom/members';
import { isTopLayer } from '../dom/top-layer';

export type Edges = Required<Insets>;

export const NO_INSETS: Edges = { top: 0, right: 0, bottom: 0, left: 0 };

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

/** Keeps the parts marked, also as they change. `mark` returns what undoes it. */
export class Parts {
  readonly #marked = new Map<Element, () => void>();
  #applied?: string;
  #stopMeasuring?: () => void;

  constructor(
    private readonly element: Element,
    private readonly outlet: OutletRef,
    private readonly mark: (part: Element) => () => void,
  ) {}

  /** Without insets, nothing is marked. Returns whether they are others than before. */
  set(insets: Edges | undefined): boolean {
    const { element, outlet } = this;
    const wanted = Object.values(insets ?? {}).join();
    if (wanted === this.#applied) return false;
    this.#applied = wanted;
    this.#stopMeasuring?.();
    if (!insets || !isPartial(insets)) {
      this.#take(insets ? [element] : []);
    } else if (outlet.phase !== 'server') {
      const read = (): (() => void) => {
        const parts = partsOf(element, insets);
        return () => this.#take(parts);
      };
      this.#stopMeasuring = keepMeasuring(outlet.injector, element, read);
    }
    return true;
  }

  #take(parts: Element[]): void {
    const wanted = new Set(parts);
    for (const [part, unmark] of this.#marked) {
      if (!wanted.has(part) && this.#marked.delete(part)) unmark();
    }
    for (const part of parts) this.#marked.set(part, this.#marked.get(part) ?? this.mark(part));
  }
}

/** The outermost descendants of which nothing shows between the edge of `frame` and `hole`. */
function partsWithin(parent: Element, frame: Box, hole: Box): Element[] {
  return childrenOf(parent).flatMap((child) => {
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
    return matches(child, 'button,a,label,select') ? [] : partsWithin(child, frame, hole);
  });
}
