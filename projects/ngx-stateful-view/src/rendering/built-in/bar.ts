/** Finds a toolbar or a row that the application has made of its own elements and styles. */
import { isOurs, ancestorsOf } from '../dom/ancestors';
import { isInFlow } from '../dom/boxes';
import { hasBootstrap } from '../dom/kits';

/** In pixels. It allows for text that wraps only because a view takes its width. */
const TALLEST_ITEM = 128;
/** What a wrapper's padding and line box may add to the height of its child, in pixels. */
const SPARE = 16;

/** The item of a bar that holds the element, and some of the items beside it. */
export interface BarItem {
  readonly item: Element;
  readonly neighbours: readonly Element[];
}

/** A bar is a flex row that lines up low items by their middles or their baselines. */
export function barItemOf(element: Element): BarItem | undefined {
  let item = element;
  for (const parent of ancestorsOf(element).slice(1)) {
    const { display, flexDirection, alignItems } = getComputedStyle(parent);
    const linesUp =
      /flex/.test(display) && /row/.test(flexDirection) && /center|baseline/.test(alignItems);
    const neighbours = linesUp ? neighboursOf(item, parent) : [];
    if (neighbours.some(isDrawn)) {
      const isLow = neighbours.every((one) => heightOf(one) <= TALLEST_ITEM);
      return isLow ? { item, neighbours } : undefined;
    }
    if (display !== 'inline' && !onlyWraps(parent, element)) return undefined;
    item = parent;
  }
  return undefined;
}

/** Whether an element with the class of Bootstrap's bar is a panel of the application's own. */
export function isPanel(navbar: Element): boolean {
  return heightOf(navbar) > TALLEST_ITEM && !hasBootstrap();
}

/** Only four are read, or a long row would cost the square of its length. */
function neighboursOf(item: Element, row: Element): Element[] {
  return [
    row.firstElementChild,
    item.previousElementSibling,
    item.nextElementSibling,
    row.lastElementChild,
  ].filter((one): one is Element => !!one && one !== item && !isOurs(one) && isInFlow(one));
}

/** Unlike a spacer or a router's outlet. In a hidden tab, nothing has a height yet. */
function isDrawn(element: Element): boolean {
  return element.hasChildNodes() || heightOf(element) > 0;
}

/** A wrapper has no other child, and no height of its own. */
function onlyWraps(parent: Element, element: Element): boolean {
  if (parent.firstElementChild !== parent.lastElementChild) return false;
  return heightOf(parent) - heightOf(element) < SPARE;
}

function heightOf(element: Element): number {
  return element.getBoundingClientRect().height;
}
