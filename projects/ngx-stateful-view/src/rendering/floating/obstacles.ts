/** Finds the page's bars and controls, of which a floating element keeps clear. */
import { ancestorsOf } from '../dom/ancestors';
import { Box, isEmpty } from '../dom/boxes';
import { KIT_FOOT, KIT_PINNED } from '../dom/kits';
import { matches } from '../dom/members';

const FOOT = `:focus:not([tabindex="-1"]),nav,[role=tablist],[role=toolbar],${KIT_FOOT}`;
const CONTROLS = 'button,input,select,[role=button]';
/** In pixels between two probes. A control that a finger can hit is larger. */
const STEP = 24;

/** The part of `area` between the bars at its top and its bottom, unless they leave none. */
export function betweenBars(area: Box, own: Element): Box {
  const { left, right } = area;
  const x = (left + right) / 2;
  const top = beyondBars(x, area.top, 1, own);
  const free = { top, right, bottom: beyondBars(x, area.bottom, -1, own), left };
  return isEmpty(free) ? area : free;
}

/** Moves down or up from `y` for as long as there is a bar. */
function beyondBars(x: number, y: number, step: 1 | -1, own: Element): number {
  const edge = obstaclesAt(x, y + step, own, KIT_PINNED)
    .map((bar) => (step > 0 ? bar.bottom : bar.top))
    .find((one) => (one - y) * step > 0);
  return edge === undefined ? y : beyondBars(x, edge, step, own);
}

/**
 * The lowest bottom within `area` at which a notice covers no bar of controls, and not the focus.
 * `isAtEnd`: no scrolling can bring a single control out from beneath it, so that counts too.
 */
export function aboveControls(host: Element, area: Box, isAtEnd: boolean): number {
  const notice = host.firstElementChild ?? host;
  const { left, right, height } = notice.getBoundingClientRect();
  const needed = height + 2 * parseFloat(getComputedStyle(notice).marginBottom);
  const selector = isAtEnd ? `${FOOT},${CONTROLS}` : FOOT;
  // It looks only where there would be room to rise.
  const highest = Math.max(area.bottom - needed, area.top + needed);
  let top = area.bottom;
  for (let y = area.bottom - STEP / 2; y > highest; y -= STEP) {
    for (let x = left; x < right; x += STEP) {
      top = Math.min(top, ...obstaclesAt(x, y, host, selector).map((control) => control.top));
    }
  }
  if (top === area.bottom || top - needed < area.top) return area.bottom;
  // A bar may stand above another. Single controls may fill a whole list.
  return aboveControls(host, { ...area, bottom: top }, false);
}

/**
 * The boxes at a point of what is fixed, sticky or matches `selector`. A backdrop or a side panel is
 * too tall for a bar, and what holds `own` does not cover it.
 */
function obstaclesAt(x: number, y: number, own: Element, selector: string): Box[] {
  const root = own.getRootNode() as Partial<DocumentOrShadowRoot>;
  const around = ancestorsOf(own);
  const isPinned = (node: Element): boolean => /fixed|sticky/.test(getComputedStyle(node).position);
  return (root.elementsFromPoint?.(x, y) ?? [])
    .filter((hit) => !own.contains(hit) && !hit.closest('ngx-stateful-notice,ngx-stateful-stack'))
    .flatMap(ancestorsOf)
    .filter((node) => !around.includes(node) && (matches(node, selector) || isPinned(node)))
    .map((node) => node.getBoundingClientRect())
    .filter(({ height }) => height < innerHeight / 2);
}
