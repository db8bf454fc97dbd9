/**
 * The styles of a view see only the size of its parent. This finds the ancestor that cuts it off
 * from further up, or because it shares the parent with something else.
 */
import { ancestorsOf } from '../../rendering/dom/ancestors';
import type { Measurement } from '../../rendering/positioning/tracker';

/** The nearest ancestor that hides what overflows it, if that cuts the view off. */
export function cutterOf(view: Element): Element | undefined {
  for (const box of ancestorsOf(view).slice(1)) {
    const { overflow } = getComputedStyle(box);
    if (box === document.body || /auto|scroll/.test(overflow)) break;
    if (overflow === 'visible' || !box.clientWidth) continue;
    return roomIn(box, view) === undefined ? undefined : box;
  }
  return undefined;
}

/** The height that is left for the element, if the clipper cuts it off. */
function roomIn(clipper: Element, element: Element): number | undefined {
  const own = element.getBoundingClientRect();
  const { top, right, bottom, left } = clipper.getBoundingClientRect();
  const isCut = own.bottom > bottom + 1 || own.right > right + 1 || own.left < left - 1;
  return isCut ? bottom - Math.max(top, own.top) : undefined;
}

/**
 * Fits a view into the room that is left. Only what is drawn shrinks, as a panel that is still
 * opening takes its height from the view.
 *
 * Running text, which has a `setIcon`, cannot shrink, so it is an icon while it would be cut off. It
 * is tried again whenever the clipper has grown beyond any earlier size, as such a panel does.
 */
export function fitInto(
  clipper: Element,
  view: HTMLElement,
  setIcon?: (isIcon: boolean) => void,
): Measurement {
  const sizeOf = (): number => clipper.clientWidth + clipper.clientHeight;
  let largest = sizeOf();
  return {
    anchor: () => clipper,
    read() {
      const room = roomIn(clipper, view);
      if (!setIcon)
        return () => view.style.setProperty('--stateful-view-room', room ? `${room}px` : null);
      const triesAgain = sizeOf() > largest && view.matches('[data-fit=icon]');
      largest = Math.max(largest, sizeOf());
      return triesAgain || room !== undefined ? () => setIcon(!triesAgain) : undefined;
    },
  };
}
