import type { OutletRef } from '../../core/config/extensions';
import { borrowAttribute, removeStyle } from '../dom/borrow';
import { FocusReturn } from '../dom/focus-return';
import { matches, styleOf } from '../dom/members';
import { isTopLayer } from '../dom/top-layer';
import { Edges, Parts, isPartial } from '../insets/parts';

const COVERED = 'data-stateful-covered';
const CUT = '--stateful-overlay-cut';

/** Hides an overlay's element, or the part inside its insets, while its source has no content. */
export class Cover {
  readonly #focus: FocusReturn;
  readonly #parts: Parts;
  /** The server has covered it, which holds until the first `set()`. */
  #isServed: boolean;
  /** For each covered part, what ends its being inert. */
  readonly #inert = new Map<Element, (() => void) | undefined>();

  constructor(
    private readonly element: HTMLElement,
    private readonly outlet: OutletRef,
  ) {
    this.#focus = new FocusReturn(element, outlet);
    this.#parts = new Parts(element, outlet, (part) => this.#hide(part));
    this.#isServed = element.hasAttribute(COVERED);
  }

  /** Without insets, it lifts the cover. */
  set(insets: Edges | undefined): void {
    const { element } = this;
    if (this.#isServed) [COVERED, 'inert'].forEach((name) => element.removeAttribute(name));
    this.#isServed = false;
    if (!this.#parts.set(insets)) return;
    if (insets && isPartial(insets)) styleOf(element).setProperty(CUT, holeIn(insets));
    else if (styleOf(element).getPropertyValue(CUT)) removeStyle(element, CUT);
    if (!insets) this.#focus.giveBack();
  }

  /** Call it after the application's bindings, which may have opened a popover in a part. */
  checked(): void {
    for (const part of this.#inert.keys()) this.#updateInert(part);
  }

  destroy(): void {
    this.#focus.forget();
    this.set(undefined);
  }

  #hide(part: Element): () => void {
    const focused = this.#focus.remember(part);
    if (focused) this.outlet.accessibility?.leaving([focused]);
    const uncover = borrowAttribute(part, COVERED, 'hidden');
    this.#updateInert(part);
    return () => {
      uncover();
      this.#inert.get(part)?.();
      this.#inert.delete(part);
    };
  }

  /** `inert` would reach into an open popover. Being invisible keeps the rest out of reach then. */
  #updateInert(part: Element): void {
    const giveBack = this.#inert.get(part);
    const holdsTopLayer =
      this.outlet.phase !== 'server' &&
      (matches(part, 'dialog,[popover]') ||
        [...part.querySelectorAll('[popover]')].some(isTopLayer));
    if (holdsTopLayer) giveBack?.();
    this.#inert.set(
      part,
      holdsTopLayer ? undefined : (giveBack ?? borrowAttribute(part, 'inert', 'overlay')),
    );
  }
}

/** Everything but the part inside the insets, which also cuts what lies only half in it. */
function holeIn({ top, right, bottom, left }: Edges): string {
  const outer =
    '-100vw -100vh,200vw -100vh,200vw calc(100% + 100vh),-100vw calc(100% + 100vh),-100vw -100vh';
  const start = `${left}px ${top}px`;
  const end = `calc(100% - ${right}px)`;
  const low = `calc(100% - ${bottom}px)`;
  return `polygon(evenodd,${outer},${start},${end} ${top}px,${end} ${low},${left}px ${low},${start})`;
}
