import { Box, clipped, overlap, partInSight, windowBox } from '../positioning/boxes';
import type { Position } from '../positioning/float';
import { aboveControls } from './foot';

/** In pixels. The words need a region this wide, and this tall or else much wider. */
const NARROW = 260;
const SHORT = 88;
const WIDE = 700;
const CORNER = 6;
const BADGE = 18;

/**
 * Finds the place of a notice over its region, at the bottom of what is in sight. A small region
 * gets an icon on its corner.
 */
export function overRegion(host: HTMLElement, region: Box, asIcon: boolean): Position | undefined {
  const area = partInSight(region, host);
  if (!area) return undefined;
  const { top, right, bottom, left } = area;
  const width = right - left;
  const isShort = region.bottom - region.top < SHORT;
  const isIcon = asIcon || width < (isShort ? WIDE : NARROW);
  const write = (): void =>
    host.setAttribute('data-fit', isIcon ? 'icon' : isShort ? 'line' : 'block');
  if (!isIcon) {
    const y = aboveControls(host, area, bottom >= region.bottom - 1);
    return { left, right, y, upwards: true, write };
  }

  // A short region has no room to spare, so the icon stands beside its corner.
  const aside = isShort ? BADGE : 0;
  const corner = clipped(
    { top: top - (isShort ? CORNER : 0), right: right + aside, bottom, left: left - aside },
    host,
  );
  // Beyond the window's sides, it would be cut off, or make the page scroll.
  const seen = overlap(corner, windowBox());
  return { ...(seen.left < seen.right ? seen : corner), y: corner.top, write };
}

/** Finds the place of a notice that speaks for the whole page. */
export function inWindow(host: HTMLElement): Position {
  const area = partInSight(windowBox(), host) ?? windowBox();
  const isAtEnd = scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
  return { ...area, y: aboveControls(host, area, isAtEnd), upwards: true };
}
