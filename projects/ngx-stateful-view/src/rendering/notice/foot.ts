/** Keeps a notice off the controls at the foot of a page or a region. */
import { KIT_FOOT } from '../dom/kits';
import { Box, barsAt, partInSight, windowBox } from '../positioning/boxes';
import type { Position } from '../positioning/float';

export const FOCUSED = ':focus:not([tabindex="-1"])';
const BARS = `nav,[role=tablist],[role=toolbar],${KIT_FOOT}`;
const CONTROLS = 'button,input,select,[role=button]';
/** In pixels between two probes. A control that a finger can hit is larger. */
const STEP = 24;

/**
 * The lowest place for the notice's bottom, within `area`, at which it covers no bar of controls,
 * and nothing that matches `also`.
 * `isAtEnd`: no scrolling can bring a single control out from beneath it, so that counts too.
 */
export function aboveControls(
  host: HTMLElement,
  area: Box,
  isAtEnd: boolean,
  ...also: string[]
): number {
  const { left, right } = host.firstElementChild?.getBoundingClientRect() ?? area;
  const height = host.offsetHeight;
  const selector = [BARS, also, isAtEnd ? CONTROLS : []].flat().join();
  // It looks only where there would be room to rise.
  const highest = Math.max(area.bottom - height, area.top + height);
  const covered = controlsIn({ top: highest, right, bottom: area.bottom, left }, host, selector);
  const top = Math.min(area.bottom, ...covered.map((control) => control.top));
  if (top === area.bottom || top - height < area.top) return area.bottom;
  // A bar may stand above another. Single controls may fill a whole list.
  return aboveControls(host, { ...area, bottom: top }, false, ...also);
}

/** The boxes of the bars in `area`, and of what matches `selector` there. */
export function controlsIn(
  area: Box,
  host: HTMLElement,
  selector = `${BARS},${CONTROLS},textarea`,
): Box[] {
  const found: Box[] = [];
  for (let y = area.bottom - STEP / 2; y > area.top; y -= STEP) {
    for (let x = area.left; x < area.right; x += STEP) found.push(...barsAt(x, y, host, selector));
  }
  return found;
}

/** Places a notice that speaks for the whole page. */
export function inWindow(host: HTMLElement): Position {
  const area = partInSight(windowBox(), host) ?? windowBox();
  const isAtEnd = scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
  return { ...area, y: aboveControls(host, area, isAtEnd, FOCUSED), upwards: true };
}
