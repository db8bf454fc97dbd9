import { Injectable } from '@angular/core';
import { override } from './override';

/** What rules for `:last-child`, `:only-child` and `+` commonly set, and what moves a page. */
const SPACING = [
  ...['top', 'right', 'bottom', 'left'].flatMap((side) => [
    `margin-${side}`,
    `padding-${side}`,
    `border-${side}-style`,
    `border-${side}-width`,
  ]),
  'flex-grow',
  'grid-column-start',
  'grid-column-end',
];

type Spacing = Record<string, string>;

interface Hold {
  /** The floating elements beside the neighbour. */
  readonly floats: Set<Element>;
  readonly undo: (() => void)[];
}

/**
 * A floating element takes no space, but selectors count it: beside it, the last child of a Material
 * card would get its margin back. This holds the spacing that its neighbours have without it.
 */
@Injectable({ providedIn: 'root' })
export class Neighbours {
  /** Each floating element, with the neighbours that are held for it. */
  readonly #floats = new Map<Element, HTMLElement[]>();
  readonly #arrivals = new Set<Element>();
  readonly #holds = new Map<HTMLElement, Hold>();

  add(float: Element): void {
    this.#floats.set(float, []);
    this.#arrivals.add(float);
  }

  remove(float: Element): void {
    for (const neighbour of this.#floats.get(float) ?? []) this.#release(neighbour, float);
    this.#floats.delete(float);
    this.#arrivals.delete(float);
  }

  /** Compares the styles without and with all new floats, so it costs the same for any number. */
  settle(): void {
    if (!this.#arrivals.size) return;
    // One that is taken out would lose focus.
    const floats = [...this.#arrivals].filter((float) => !float.matches(':focus-within'));
    this.#arrivals.clear();
    const neighbours = [...new Set(floats.flatMap((float) => this.#holdFor(float)))];

    const alone = without(floats, () => neighbours.map(spacingOf));
    const changes = neighbours.map((neighbour, at) => changedSince(alone[at], neighbour));
    neighbours.forEach((neighbour, at) => {
      this.#holds.get(neighbour)?.undo.unshift(override(neighbour, changes[at]));
    });
  }

  #holdFor(float: Element): HTMLElement[] {
    const neighbours = [
      this.#beside(float, 'previousElementSibling'),
      this.#beside(float, 'nextElementSibling'),
    ].filter((one) => one !== null);
    this.#floats.set(float, neighbours);
    for (const neighbour of neighbours) {
      const hold = this.#holds.get(neighbour) ?? { floats: new Set(), undo: [] };
      hold.floats.add(float);
      this.#holds.set(neighbour, hold);
    }
    return neighbours;
  }

  #release(neighbour: HTMLElement, float: Element): void {
    const hold = this.#holds.get(neighbour);
    hold?.floats.delete(float);
    if (!hold || hold.floats.size) return;
    hold.undo.forEach((undo) => undo());
    this.#holds.delete(neighbour);
  }

  #beside(
    float: Element,
    side: 'previousElementSibling' | 'nextElementSibling',
  ): HTMLElement | null {
    let sibling = float[side];
    while (sibling && this.#floats.has(sibling)) sibling = sibling[side];
    return sibling as HTMLElement | null;
  }
}

/** Reads while the elements are out of the page. */
function without<T>(elements: readonly Element[], read: () => T): T {
  const marks = elements.map((element) => {
    const mark = document.createComment('');
    element.replaceWith(mark);
    return mark;
  });
  const result = read();
  marks.forEach((mark, at) => mark.replaceWith(elements[at]));
  return result;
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
