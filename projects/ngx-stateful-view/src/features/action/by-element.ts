/** Places the notice of a failed write by the element that it concerns. */
import type { OverlayRef } from '../../core/config/extensions';
import { ancestorsOf, closest, isVisible, isWithin } from '../../rendering/dom/ancestors';
import { openModal, setRaised } from '../../rendering/dom/top-layer';
import { aboveControls } from '../../rendering/notice/foot';
import {
  Box,
  boxAround,
  clamp,
  clipped,
  partInSight,
  windowBox,
} from '../../rendering/positioning/boxes';
import type { Position } from '../../rendering/positioning/float';

const ROW = 'tr,li,[role=row],[role=listitem]';
/** In pixels: a notice's margin, the width that it needs, and the width in which most fit one line. */
const MARGIN = 8;
const NARROWEST = 150;
const AMPLE = 280;

type Direction = 'left' | 'right' | 'up' | 'down';

/** False behind a modal dialog too, and in a drawer that has only been moved out of sight. */
export function isShown(element: Element): boolean {
  const modal = openModal();
  if (!isVisible(element) || (modal && !isWithin(element, modal) && !isWithin(modal, element)))
    return false;
  const own = boxAround([element]);
  const { left, right } = clipped(windowBox(), element);
  const isStowed = (one: Element): boolean =>
    getComputedStyle(one).position === 'fixed' && one.getBoundingClientRect().top >= innerHeight;
  return !own || (own.right > left && own.left < right && !ancestorsOf(element).some(isStowed));
}

/**
 * Beside a control in a row, and else below the element. It stays in the window when the element
 * scrolls out of that.
 */
export function byElement(
  host: HTMLElement,
  { element, isButton }: OverlayRef,
  isKeyed: boolean,
): Position | undefined {
  const shows = isShown(element);
  host.style.display = shows ? '' : 'none';
  // A table's cell or a dialog would clip it.
  setRaised(host, shows);
  if (!shows) return undefined;

  const page = windowBox();
  const area = partInSight(page, element) ?? page;
  const target = within(boxAround([element]) ?? area, area);
  const isInSight = target.bottom > target.top;
  const isInRow = isInSight && (isKeyed || !!closest(element, ROW));
  const side = isInRow ? sideOf(target, page, element) : undefined;
  const room = side?.room ?? page.right;
  // Its size depends on that, and its place on its size.
  host.style.width = `${room}px`;
  host.toggleAttribute('data-narrow', room < AMPLE);
  const width = (host.firstElementChild?.clientWidth ?? 0) + 2 * MARGIN;
  const height = host.offsetHeight;

  const middle = { x: (target.left + target.right) / 2, y: (target.top + target.bottom) / 2 };
  let { x } = middle;
  let y = target.bottom + height;
  if (side) x = side.points === 'left' ? target.right + width / 2 : target.left - width / 2;
  if (side || (isInRow && !isButton && target.bottom - target.top < 2 * height))
    y = middle.y + height / 2;
  else if (!isInSight) y = Math.min(y, area.bottom);
  else if (isButton) y = y > page.bottom ? target.top : y;
  else y = aboveControls(host, { ...page, bottom: Math.min(y, page.bottom) }, true);
  x = clamp(x, width / 2, page.right - width / 2);
  // To stay level with the first or the last row, it gives up most of its margin.
  const spare = side ? MARGIN - 1 : 0;
  y = clamp(y, height - spare, page.bottom + spare);

  const isAt = (a: number, b: number): boolean => isInSight && Math.abs(a - b) < 1;
  const points =
    side?.points ??
    (isAt(y - height, target.bottom) ? 'up' : isAt(y, target.top) ? 'down' : undefined);
  const tip = { x: middle.x - x, y: middle.y - y + height / 2 };
  const write = (): void =>
    point(host, points, tip, { x: width / 2 - MARGIN, y: height / 2 - MARGIN });
  return { left: x - room / 2, right: x + room / 2, y, upwards: true, write };
}

/** The part of `box` in `area`, or else the nearest edge of that. */
function within(box: Box, { top, right, bottom, left }: Box): Box {
  return {
    top: clamp(box.top, top, bottom),
    right: clamp(box.right, left, right),
    bottom: clamp(box.bottom, top, bottom),
    left: clamp(box.left, left, right),
  };
}

/** After the control if there is room, as the words of its row come before it. */
function sideOf(
  target: Box,
  page: Box,
  element: Element,
): { points: Direction; room: number } | undefined {
  const sides = [
    { points: 'left', room: page.right - target.right },
    { points: 'right', room: target.left },
  ] as const;
  const [after, before] =
    getComputedStyle(element).direction === 'rtl' ? [sides[1], sides[0]] : sides;
  const side = after.room >= Math.min(AMPLE, before.room) ? after : before;
  return side.room >= NARROWEST ? side : undefined;
}

/** Puts the tip on the edge of the notice, as near to `wanted` as that allows. Both count from its middle. */
function point(
  host: HTMLElement,
  points: Direction | undefined,
  wanted: Record<'x' | 'y', number>,
  edge: Record<'x' | 'y', number>,
): void {
  host.toggleAttribute('data-points', !!points);
  const across = points === 'left' || points === 'right' ? 'x' : 'y';
  for (const axis of ['x', 'y'] as const) {
    const most = Math.max(0, edge[axis] - (axis === across ? 0 : 2 * MARGIN));
    host.style.setProperty(`--stateful-tip-${axis}`, `${clamp(wanted[axis], -most, most)}px`);
  }
}
