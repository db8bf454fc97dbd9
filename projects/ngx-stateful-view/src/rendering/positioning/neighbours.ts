import { borrowStyles } from '../dom/borrow';
import { focusedElement, takesFocus } from '../dom/focus';

/** What rules for `:last-child`, `:only-child` and `+` commonly set, and what moves a page. */
const SPACING = [
  ...['top', 'right', 'bottom', 'left'].flatMap((side) => [
    `margin-${side}`,
    `padding-${side}`,
    `border-${side}`,
  ]),
  'flex-grow',
  'grid-column',
];

type Spacing = Record<string, string>;

/**
 * A floating element takes no space, but selectors count it: beside it, the last child of a Material
 * card would get its margin back. This holds the spacing that its neighbours have without it.
 */
export class Neighbours {
  /** Each floating element, with what lets go of the neighbours that are held for it. */
  readonly #floats = new Map<Element, (() => void)[]>();
  readonly #arrivals = new Set<Element>();

  add(float: Element): void {
    this.#floats.set(float, []);
    this.#arrivals.add(float);
  }

  remove(float: Element): void {
    this.#floats.get(float)?.forEach((letGo) => letGo());
    this.#floats.delete(float);
    this.#arrivals.delete(float);
  }

  /** Compares the styles without and with all new floats, so it costs the same for any number. */
  settle(): void {
    const floats = [...this.#arrivals];
    if (!floats.length) return;
    this.#arrivals.clear();
    // A neighbour of several is held for one of them.
    const holders = new Map(
      floats.flatMap((float) => this.#beside(float).map((one) => [one, float])),
    );
    const neighbours = [...holders.keys()];

    const focused = focusedElement();
    const marks = floats.map(() => document.createComment(''));
    floats.forEach((float, at) => float.replaceWith(marks[at]));
    const alone = neighbours.map(spacingOf);
    marks.forEach((mark, at) => mark.replaceWith(floats[at]));
    // A view may have focused a control of its own, which loses that while it is out of the page.
    if (focused && !focusedElement()) takesFocus(focused);

    const changes = neighbours.map((neighbour, at) => changedSince(alone[at], neighbour));
    [...holders].forEach(([neighbour, float], at) => {
      this.#floats.get(float)?.push(borrowStyles(neighbour, changes[at]));
    });
  }

  #beside(float: Element): HTMLElement[] {
    return [float.previousElementSibling, float.nextElementSibling].filter(
      (one): one is HTMLElement => !!one && !this.#floats.has(one),
    );
  }
}

function spacingOf(element: Element): Spacing {
  const style = getComputedStyle(element);
  return Object.fromEntries(SPACING.map((name) => [name, style.getPropertyValue(name)]));
}

/** The values of `before` that the element has left, or is about to leave in a transition. */
function changedSince(before: Spacing, element: Element): Spacing {
  const now = spacingOf(element);
  // The DOM emulations of unit tests have no animations.
  const starting = (element.getAnimations?.() ?? [])
    .filter(({ currentTime }) => !currentTime)
    .map((animation) => (animation as Partial<CSSTransition>).transitionProperty);
  return Object.fromEntries(
    Object.entries(before).filter(
      ([name, value]) => value !== now[name] || starting.includes(name),
    ),
  );
}
