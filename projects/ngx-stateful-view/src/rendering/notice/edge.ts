/** Places a fixed element at the bottom or the top of the window, where it is least in the way. */
import { ancestorsOf } from '../dom/ancestors';
import { focusedElement } from '../dom/focus';
import { KIT_PINNED } from '../dom/kits';
import { matches } from '../dom/members';
import { elementsAt } from '../dom/top-layer';

const BAR = `header,nav,[role=tablist],${KIT_PINNED}`;
/** In pixels, the element's margin. */
const MARGIN = 12;

/** It keeps clear of the page's bars and the outage's notice, and of focus and `others` if it can. */
export function placeAtEdge(host: HTMLElement, others: Element[]): void {
  // A press moves focus, and would move the element from under the pointer.
  if (matches(host, ':active')) return;
  const outage = document.querySelector('[data-stateful-outage]')?.getBoundingClientRect();
  const ceiling = beyondBars(0, 1, host);
  const floor = Math.min(beyondBars(innerHeight, -1, host), outage?.height ? outage.top : Infinity);
  const { style } = host;
  style.maxHeight = `${floor - ceiling - 2 * MARGIN}px`;

  const { left, right, height } = host.getBoundingClientRect();
  const covers = (element: Element | undefined, top: number): boolean => {
    const box = element?.getBoundingClientRect();
    return (
      !!box && box.left < right && box.right > left && box.top < top + height && box.bottom > top
    );
  };
  const focused = focusedElement();
  const control = focused && !host.contains(focused) && focused.tabIndex >= 0 ? focused : undefined;
  // Of a form, it is the submit button that the visitor needs again.
  const buttons = others.map((one) => one.querySelector('button:default,[type=submit]') ?? one);
  const harmAt = (top: number): number =>
    (covers(control, top) ? 2 : 0) + (buttons.some((one) => covers(one, top)) ? 1 : 0);
  const advantage = harmAt(floor - MARGIN - height) - harmAt(ceiling + MARGIN);
  const staysUp = !!style.top && advantage === 0 && matches(host, ':hover,:focus-within');
  const isAtTop = advantage > 0 || staysUp;
  style.top = isAtTop ? `${ceiling}px` : '';
  style.bottom = isAtTop ? '' : `${innerHeight - floor}px`;
}

/** Moves down or up from `y` for as long as there is a bar. A backdrop is too tall for one. */
function beyondBars(y: number, step: 1 | -1, host: Element): number {
  const hit = elementsAt(innerWidth / 2, y + step).find((one) => !host.contains(one));
  const edge = ancestorsOf(hit)
    .filter((one) => !matches(one, 'dialog,[data-stateful-outage]'))
    .filter((one) => matches(one, BAR) || /fixed|sticky/.test(getComputedStyle(one).position))
    .map((one) => one.getBoundingClientRect())
    .filter(({ height }) => height < innerHeight / 4)
    .map((bar) => (step > 0 ? bar.bottom : bar.top))
    .find((one) => (one - y) * step > 0 && (innerHeight / 2 - one) * step > 0);
  return edge === undefined ? y : beyondBars(edge, step, host);
}
