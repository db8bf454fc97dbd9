/** Places the notice of a failed write by the element that it concerns. */
import type { OverlayRef } from '../../core/config/extensions';
import { ancestorsOf, closest, isVisible, isWithin } from '../../rendering/dom/ancestors';
import { openModal, setRaised } from '../../rendering/dom/top-layer';
import { aboveControls, controlsIn } from '../../rendering/notice/foot';
import {
  Box,
  boxAround,
  clamp,
  clipped,
  partInSight,
  union,
  windowBox,
} from '../../rendering/positioning/boxes';
import type { Position } from '../../rendering/positioning/float';

const BUTTON = 'button,a,[role=button]';
const SUBMIT = 'button:default,[type=submit]';
const ROW = 'tr,li,[role=row],[role=listitem]';
/** In pixels: a notice's margin, the width that it needs, and the width in which most fit one line. */
const MARGIN = 8;
const NARROWEST = 150;
const AMPLE = 280;
/** In pixels, about as far as a notice would reach into the next row. */
const ROW_GAP = 60;
/** In pixels, the widest gap between two controls that belong together. */
const NEAR = 24;

/** A notice with its margin, by its middle. */
interface Rectangle {
  x: number;
  y: number;
  readonly width: number;
  readonly height: number;
}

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
  onPlaced: () => void,
): Position | undefined {
  const shows = isShown(element);
  host.style.display = shows ? '' : 'none';
  // A table's cell or a dialog would clip it.
  setRaised(host, shows);
  if (!shows) return undefined;

  const page = windowBox();
  const area = partInSight(page, element) ?? page;
  const own = within(boxAround([element]) ?? area, area);
  const isInSight = own.bottom > own.top;
  const isInRow =
    isInSight && (isKeyed || !!closest(element, ROW) || (isButton && isInColumn(own, host)));
  const group = isInRow && isButton ? withNeighbours(own, host) : own;
  const target = sideOf(group, element) ? group : own;
  const { top, right, bottom, left } = target;
  const side = isInRow ? sideOf(target, element) : undefined;
  const room = side?.room ?? page.right;
  // Its place depends on its size, so the width cannot wait for the other writes.
  host.style.width = `${room}px`;
  const width = (host.firstElementChild?.clientWidth ?? 0) + 2 * MARGIN;
  const height = host.offsetHeight;
  const x = clamp((left + right) / 2, width / 2, page.right - width / 2);
  const notice: Rectangle = { x, y: (top + bottom) / 2, width, height };

  if (side) {
    notice.x = side.isRight ? right + width / 2 : left - width / 2;
  } else if (!isInSight) {
    notice.y = Math.min(bottom + height, area.bottom) - height / 2;
  } else if (isButton || !isInRow || bottom - top > 2 * height) {
    // It is no row itself, on which the notice would simply lie.
    notice.y = bottomBy(target, notice, host, isButton) - height / 2;
  }
  // To stay level with the first or the last row, it gives up most of its margin.
  const reach = height / 2 - (side ? MARGIN - 1 : 0);
  notice.y = clamp(notice.y, reach, page.bottom - reach);

  const write = (): void => (pointAt(host, notice, target), onPlaced());
  return {
    left: notice.x - room / 2,
    right: notice.x + room / 2,
    y: notice.y + height / 2,
    upwards: true,
    write,
  };
}

/** Rows without the elements or the roles for it are known by a like button above or below. */
function isInColumn({ top, right, bottom, left }: Box, host: HTMLElement): boolean {
  const middle = (left + right) / 2;
  const around = { top: top - ROW_GAP, right: middle + 1, bottom: bottom + ROW_GAP, left: middle };
  return controlsIn(around, host).some(
    (one) => one.top !== top && one.left === left && one.right === right,
  );
}

/** Widens a control's box by the controls next to it, such as the Edit beside a Delete. */
function withNeighbours(box: Box, host: HTMLElement): Box {
  const around = { ...box, right: box.right + 2 * NEAR, left: box.left - NEAR };
  const all = controlsIn(around, host, BUTTON).reduce(union, box);
  return all.left < box.left || all.right > box.right ? withNeighbours(all, host) : box;
}

/** Below the target or else above it, where that hides no control. A tall one has it at its foot. */
function bottomBy(
  target: Box,
  { x, width, height }: Rectangle,
  host: HTMLElement,
  isButton: boolean,
): number {
  const page = windowBox();
  const isFree = (bottom: number): boolean => {
    const box = {
      top: bottom - height + MARGIN,
      right: x + width / 2,
      bottom,
      left: x - width / 2,
    };
    return !controlsIn(box, host).length;
  };
  const fitting = [target.bottom + height, target.top].filter(
    (y) => y >= height && y <= page.bottom,
  );
  const lowest = Math.min(target.bottom + height, page.bottom);
  return (
    fitting.find(isFree) ??
    (isButton
      ? (fitting[0] ?? lowest)
      : aboveControls(host, { ...page, bottom: lowest }, true, SUBMIT))
  );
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
function sideOf(target: Box, element: Element): { isRight: boolean; room: number } | undefined {
  const right = { isRight: true, room: windowBox().right - target.right };
  const left = { isRight: false, room: target.left };
  const [after, before] =
    getComputedStyle(element).direction === 'rtl' ? [left, right] : [right, left];
  const side = after.room >= Math.min(AMPLE, before.room) ? after : before;
  return side.room >= NARROWEST ? side : undefined;
}

/** A notice that touches its target has a tip on that edge, clear of its round corners. */
function pointAt(host: HTMLElement, { x, y, width, height }: Rectangle, target: Box): void {
  const touches = (...gaps: number[]): boolean => gaps.some((gap) => Math.abs(gap) < 2);
  const isBeside = touches(target.right - x + width / 2, target.left - x - width / 2);
  const isAboveOrBelow = touches(target.bottom - y + height / 2, target.top - y - height / 2);
  host.toggleAttribute('data-points', target.bottom > target.top && (isBeside || isAboveOrBelow));
  const offset = (wanted: number, size: number, isOnEdge: boolean): number => {
    const most = Math.max(0, size / 2 - (isOnEdge ? 1 : 2.5) * MARGIN);
    return clamp(wanted, -most, most);
  };
  const across = offset((target.left + target.right) / 2 - x, width, isBeside);
  const down = offset((target.top + target.bottom) / 2 - y, height, !isBeside);
  host.style.setProperty('--stateful-tip', `${across}px, ${down}px`);
}
