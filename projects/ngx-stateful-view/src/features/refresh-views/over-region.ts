import type { StageRef } from '../../core/config/extensions';
import type { Inline } from '../../core/config/placeholder';
import { setRaised } from '../../rendering/dom/top-layer';
import { FOCUSED, aboveControls } from '../../rendering/notice/foot';
import { clamp, clipped, overlap, partInSight, windowBox } from '../../rendering/positioning/boxes';
import { Position, regionOf } from '../../rendering/positioning/float';

/** In pixels. The words need a region this wide, and this tall or else much wider. */
const NARROW = 260;
const SHORT = 88;
const WIDE = 700;
const CORNER = 6;
const BADGE = 18;
/** In pixels, the width of a notice that stands below its region. */
const BELOW = 320;

/**
 * Places a notice over its region, at the bottom of what is in sight. A small region gets an icon
 * on its corner, or with `inline: false` the words below it.
 */
export function overRegion(
  host: HTMLElement,
  stage: StageRef,
  inline: Inline | undefined,
): Position | undefined {
  const region = regionOf(stage);
  const own = stage.surface ?? host;
  const area = region && partInSight(region, host, own);
  if (!area) return undefined;
  const { top, right, bottom, left } = area;
  const isShort = region.bottom - region.top < SHORT;
  const isSmall = inline === 'icon' || right - left < (isShort ? WIDE : NARROW);
  const as = (fit: string) => () => host.setAttribute('data-fit', fit);
  if (!isSmall) {
    const lowest = aboveControls(host, area, bottom >= region.bottom - 1, FOCUSED);
    // A long message may be taller than the window above that. It has its height once it is placed.
    const y =
      lowest > 0 && host.hasAttribute('data-fit') ? Math.max(lowest, host.offsetHeight) : lowest;
    return { left, right, y, upwards: true, write: as(isShort ? 'line' : 'block') };
  }
  if (inline === false) {
    // Whatever holds a small region would cut it off.
    setRaised(host, true);
    const start = clamp((left + right - BELOW) / 2, 0, windowBox().right - BELOW);
    return { left: start, right: start + BELOW, y: bottom, write: as('block') };
  }

  // A short region has no room to spare, so the icon stands beside its corner.
  const aside = isShort ? BADGE : 0;
  const corner = clipped(
    { top: top - (isShort ? CORNER : 0), right: right + aside, bottom, left: left - aside },
    own,
  );
  // Beyond the window's sides, it would be cut off, or make the page scroll.
  const seen = overlap(corner, windowBox());
  return { ...(seen.left < seen.right ? seen : corner), y: corner.top, write: as('icon') };
}
