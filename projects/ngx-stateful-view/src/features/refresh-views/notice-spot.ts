import { Box, clipped, inSight, isEmpty, overlap, windowBox } from '../../rendering/sight/boxes';
import type { Region, Spot } from '../../rendering/sight/float';

/** In pixels. The words need a region this wide, and this tall or else much wider. */
const NARROW = 260;
const SHORT = 88;
const WIDE = 700;
const TINY = 64;
const CORNER = 6;
const BADGE = 18;

/**
 * Finds the place of a notice over its region: at the bottom of what is in sight, or at the top
 * while it would cover the focused control there. A small region gets an icon on its corner.
 */
export function noticeSpot(host: HTMLElement, region: Region, asIcon?: boolean): Spot | undefined {
  const isOutage = asIcon === undefined;
  const uncut = clipped(region, host.parentElement);
  if (isEmpty(uncut)) return undefined;
  const { top, right, bottom, left } = inSight(uncut, host) ?? uncut;
  const width = right - left;
  const isShort = region.bottom - region.top < SHORT;
  const isIcon = asIcon || (!isOutage && (width < NARROW || (isShort && width < WIDE)));
  const fit = isIcon ? 'icon' : isShort ? 'line' : 'block';
  const write = (): void => host.setAttribute('data-fit', fit);
  if (isIcon) {
    // It sticks out of the corner of a region that has no room to spare.
    const out = isShort ? CORNER : 0;
    // There, it would cover a letter.
    const aside = width < TINY || (isShort && endsInText(region, host)) ? BADGE : out;
    const corner = clipped(
      { top: top - out, right: right + aside, bottom, left: left - aside },
      host.parentElement,
    );
    // Beyond the window's sides, it would be cut off, or make the page scroll.
    const seen = overlap(corner, windowBox());
    const sides = seen.left < seen.right ? seen : corner;
    return { left: sides.left, right: sides.right, y: corner.top, write };
  }

  const height = host.offsetHeight;
  const pill = host.firstElementChild?.getBoundingClientRect();
  const low = pill && { top: bottom - height, right: pill.right, bottom, left: pill.left };
  if (low && coversFocus(low, host)) {
    // A region of one line has no other end, so the notice goes above it.
    return { left, right, y: top, upwards: isShort, write };
  }
  return { left, right, y: bottom, upwards: true, write };
}

/** Whether the region's last words reach the corner of the badge. */
function endsInText(region: Region, host: HTMLElement): boolean {
  const last = region.elements.at(-1);
  if (!last) return false;
  const words = document
    .createTreeWalker(last, NodeFilter.SHOW_TEXT, (node) =>
      node.nodeValue?.trim() && !host.contains(node)
        ? NodeFilter.FILTER_ACCEPT
        : NodeFilter.FILTER_SKIP,
    )
    .lastChild();
  if (!words) return false;
  const range = new Range();
  range.selectNodeContents(words);
  const box = range.getBoundingClientRect();
  const isRtl = getComputedStyle(host).direction === 'rtl';
  const gap = isRtl ? box.left - region.left : region.right - box.right;
  return box.width > 0 && gap < BADGE - CORNER;
}

function coversFocus(box: Box, host: HTMLElement): boolean {
  const focused = (host.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement;
  if (!focused || host.contains(focused) || (focused as HTMLElement).tabIndex < 0) return false;
  const own = focused.getBoundingClientRect();
  // A scrolling box that has focus is as much beneath it at the top.
  return own.height < 4 * (box.bottom - box.top) && !isEmpty(overlap(box, own));
}
