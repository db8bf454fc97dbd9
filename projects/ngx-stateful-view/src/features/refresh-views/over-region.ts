import type { Inline } from '../../core/config/placeholder';
import { ancestorsOf } from '../../rendering/dom/ancestors';
import { Box, overlap, union, windowBox } from '../../rendering/dom/boxes';
import { setRaised } from '../../rendering/dom/top-layer';
import type { Area, Floating } from '../../rendering/floating/layer';
import { aboveControls } from '../../rendering/floating/obstacles';

/** In pixels. The words need a region this wide, and this tall or else much wider. */
const NARROW = 260;
const SHORT = 88;
const WIDE = 700;
const CORNER = 6;
const BADGE = 18;
/** In pixels, the width of a notice that stands below its region, and its distance from that. */
const BELOW = 320;
const GAP = 8;

/**
 * Places a notice over its region, at the bottom of what is in sight. A small region gets an icon
 * on its corner, or with `inline: false` the words below it.
 */
export function overRegion(element: HTMLElement, inline: Inline | undefined): Floating {
  let isAtEnd = false;
  const as = (fit: string, box: Box): Area => ({
    ...box,
    write() {
      element.setAttribute('data-fit', fit);
      // Whatever holds a small region would cut it off.
      if (fit === 'below') setRaised(element, true);
    },
  });
  return {
    element,
    areaIn(sight, region) {
      const isShort = region.bottom - region.top < SHORT;
      const isSmall = inline === 'icon' || sight.right - sight.left < (isShort ? WIDE : NARROW);
      isAtEnd = sight.bottom >= region.bottom - 1;
      if (!isSmall) return as(isShort ? 'line' : 'block', sight);
      if (inline === false) return as('below', below(sight));
      return as('icon', isShort ? besideCorner(sight, element) : sight);
    },
    lift(area) {
      if (element.getAttribute('data-fit') !== 'block') return 0;
      return area.bottom - aboveControls(element, area, isAtEnd);
    },
  };
}

function below({ left, right, bottom }: Box): Box {
  const start = Math.max(0, Math.min((left + right - BELOW) / 2, windowBox().right - BELOW));
  return { top: bottom + GAP, right: start + BELOW, bottom: bottom + GAP, left: start };
}

/** A short region has no room to spare, so the icon steps aside as far as nothing cuts it off. */
function besideCorner({ top, right, bottom, left }: Box, element: Element): Box {
  const wanted = { top: top - CORNER, right: right + BADGE, bottom, left: left - BADGE };
  const room = ancestorsOf(element)
    .slice(1)
    .filter((one) => one.clientWidth && !one.contains(document.body))
    .filter((one) => getComputedStyle(one).overflow !== 'visible')
    .map((one): Box => one.getBoundingClientRect())
    .reduce(overlap, overlap(wanted, windowBox()));
  // A panel may have escaped such an ancestor, so the region itself always counts as room.
  return union(room, { top, right, bottom, left });
}
