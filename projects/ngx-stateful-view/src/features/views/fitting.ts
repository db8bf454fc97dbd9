/** What only the layout tells of a built-in view's place. Call these after a render. */
import { ancestorsOf } from '../../rendering/dom/ancestors';
import type { Measure } from '../../rendering/dom/measure';
import { barItemOf } from '../../rendering/built-in/bar';
import type { Placement } from '../../rendering/built-in/placement';

/** What is left of a placement in a bar or a badge that only its styles give away. */
export function styledPlacement(view: Element, placement: Placement): Placement {
  if (placement === 'text' && isBadge(view.parentElement)) return 'icon';
  const bar = placement === 'text' || placement === 'block' ? barItemOf(view) : undefined;
  if (!bar) return placement;
  // A cell takes the free width, which would push such neighbours from their places.
  const wouldPush = !bar.item.previousElementSibling || bar.neighbours.some(grows);
  return placement === 'text' || wouldPush ? 'icon' : 'cell';
}

function isBadge(parent: Element | null): boolean {
  return parent?.localName === 'span' && parseFloat(getComputedStyle(parent).borderRadius) > 0;
}

function grows(item: Element): boolean {
  return getComputedStyle(item).flexGrow !== '0';
}

/** The nearest ancestor that hides what overflows it, if that cuts the view off. */
export function clipperOf(view: Element): Element | undefined {
  for (const box of ancestorsOf(view).slice(1)) {
    const { overflow } = getComputedStyle(box);
    if (box === document.body || /auto|scroll/.test(overflow)) break;
    if (overflow === 'visible' || !box.clientWidth) continue;
    return roomIn(box, view) === undefined ? undefined : box;
  }
  return undefined;
}

/** The height that is left for the view, if the clipper cuts it off. */
function roomIn(clipper: Element, view: Element): number | undefined {
  const own = view.getBoundingClientRect();
  const { top, right, bottom, left } = clipper.getBoundingClientRect();
  const isCut = own.bottom > bottom + 1 || own.right > right + 1 || own.left < left - 1;
  return isCut ? bottom - Math.max(top, own.top) : undefined;
}

/** Only what is drawn shrinks, as a panel that is still opening takes its height from the view. */
export function shrinkInto(clipper: Element, view: Element): Measure {
  const { style } = view.firstElementChild as HTMLElement;
  return () => {
    const room = roomIn(clipper, view);
    return () => (style.maxHeight = room ? `${room}px` : '');
  };
}

/**
 * Running text cannot shrink, so it is an icon while it would be cut off. It is tried again whenever
 * the clipper has grown beyond any earlier size, as an opening panel does.
 */
export function iconWhileCut(
  clipper: Element,
  view: Element,
  set: (to: Placement) => void,
): Measure {
  const sizeOf = (): number => clipper.clientWidth + clipper.clientHeight;
  let largest = sizeOf();
  return () => {
    const triesAgain = sizeOf() > largest && view.matches('[data-fit=icon]');
    largest = Math.max(largest, sizeOf());
    if (triesAgain) return () => set('text');
    return roomIn(clipper, view) === undefined ? undefined : () => set('icon');
  };
}

/** Whether the foot of a view is in sight and its words are not, as after a long page has collapsed. */
export function showsOnlyFoot(view: Element): boolean {
  const { top, bottom, left, width } = view.getBoundingClientRect();
  if (bottom <= 0 || top > innerHeight / 2) return false;
  const root = view.getRootNode() as Partial<DocumentOrShadowRoot>;
  const isSeenAt = (y: number): boolean =>
    view.contains(root.elementFromPoint?.(left + width / 2, y) ?? null);
  const words = view.querySelector('.stateful-message') ?? view;
  return !isSeenAt(words.getBoundingClientRect().top + 1) && isSeenAt(bottom - 1);
}
