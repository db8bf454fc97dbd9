import type { StageRef } from '../../core/config/extensions';
import { Box, boxAround } from './boxes';
import { Neighbours } from './neighbours';
import { Tracker } from './tracker';

/** Where a floating element is to be, in the window's coordinates. */
export interface Spot {
  readonly left: number;
  readonly right: number;
  /** Its top, or with `upwards` its bottom. */
  readonly y: number;
  readonly upwards?: boolean;
  /** Without this, it is as tall as its content. */
  readonly height?: number;
  /** Writes what else depends on the place. */
  readonly write?: () => void;
}

/**
 * Keeps an absolutely positioned element at the spot that `find` names, whichever ancestor it is
 * positioned in. Without a spot, it cannot be seen. `outermost` is the element or its frame.
 * Returns a function that ends this.
 */
export function float(
  element: HTMLElement,
  outermost: Element,
  { injector, phase }: Pick<StageRef, 'injector' | 'phase'>,
  find: () => Spot | undefined,
): () => void {
  const { style } = element;
  let shift = { x: 0, y: 0, upwards: false };
  style.top = '0';
  style.left = '0';

  const neighbours = injector.get(Neighbours);
  // The server's HTML has been painted with it, so other spacing would move the page now.
  if (phase === 'live') neighbours.add(outermost);

  const stopFollowing = injector.get(Tracker).follow(() => {
    neighbours.settle();
    const spot = find();
    if (!spot) return () => style.setProperty('clip-path', 'inset(50%)');
    const own = element.getBoundingClientRect();
    const scale = scaleOf(element);
    const next = {
      x: shift.x + (spot.left - own.left) / scale,
      y: shift.y + (spot.y - (shift.upwards ? own.bottom : own.top)) / scale,
      upwards: !!spot.upwards,
    };
    return () => {
      shift = next;
      style.clipPath = '';
      style.width = `${(spot.right - spot.left) / scale}px`;
      if (spot.height) style.height = `${spot.height / scale}px`;
      style.translate = `${next.x}px calc(${next.y}px - ${next.upwards ? 100 : 0}%)`;
      spot.write?.();
    };
  });
  return () => {
    stopFollowing();
    neighbours.remove(outermost);
  };
}

/** How much `zoom` and transforms enlarge the element, as that of a dialog does while it opens. */
function scaleOf(element: HTMLElement): number {
  const parent = element.offsetParent as HTMLElement | null;
  const drawn = parent?.getBoundingClientRect().width;
  const laidOut = parent?.offsetWidth;
  // The second is rounded.
  const ofParent = drawn && laidOut && Math.abs(drawn - laidOut) > 1 ? drawn / laidOut : 1;
  // Unlike a transform, a zoom may lie between the two. Not every browser tells it.
  return (ofParent * (element.currentCSSZoom ?? 1)) / (parent?.currentCSSZoom ?? 1);
}

/** Takes the row or the item around a floating view out of the layout, as it would move the page. */
export function dissolveFrames(element: HTMLElement, outermost: Element | undefined): void {
  for (let node = element; node !== outermost && node.parentElement;) {
    node = node.parentElement;
    // In a table, any other row or body would add the border-spacing.
    if (node === outermost && node.localName === 'tr') {
      node.style.visibility = 'collapse';
      element.style.visibility = 'visible';
    } else {
      node.style.display = node.localName === 'tbody' ? 'table-caption' : 'contents';
    }
  }
}

/** What a stage stands beside. */
export interface Region extends Box {
  readonly elements: readonly Element[];
}

export function regionOf(stage: StageRef): Region | undefined {
  const parent = stage.parent();
  const elements = stage.surface ? [stage.surface] : (stage.main?.elements() ?? []);
  return regionAround(elements) ?? regionAround(parent ? [parent] : []);
}

function regionAround(elements: readonly Element[]): Region | undefined {
  const box = boxAround(elements);
  return box && { ...box, elements };
}
