import type { StageRef } from '../../core/config/extensions';
import { removeStyle } from '../dom/override';
import { FocusReturn } from '../dom/focus-return';
import { Edges, followParts, isPartial } from '../positioning/parts';
import { isTopLayer } from '../dom/top-layer';

const COVERED = 'data-stateful-covered';
const CUT = '--stateful-overlay-cut';
/** The value of `inert`. Any other has been written by the application. */
const OURS = 'overlay';

/** Hides an overlay's element, or the part inside its insets, while its source has no content. */
export class Cover {
  readonly #element: HTMLElement;
  readonly #stage: StageRef;
  readonly #focus: FocusReturn;
  /** For each covered element, whether it is inert by the application's own wish. */
  readonly #covered = new Map<Element, boolean>();
  #applied?: string;
  #stopFollowing?: () => void;

  constructor(element: HTMLElement, stage: StageRef) {
    this.#element = element;
    this.#stage = stage;
    this.#focus = new FocusReturn(element, stage);
    // The server has covered it.
    if (element.hasAttribute(COVERED)) this.#covered.set(element, false);
  }

  /** Without insets, it lifts the cover. */
  set(insets: Edges | undefined): void {
    const element = this.#element;
    const wanted = Object.values(insets ?? {}).join();
    if (wanted === this.#applied) return;
    this.#applied = wanted;
    this.#stopFollowing?.();
    this.#stopFollowing = undefined;

    if (insets && isPartial(insets)) element.style.setProperty(CUT, holeIn(insets));
    else if (element.style.getPropertyValue(CUT)) removeStyle(element, CUT);
    if (insets) {
      this.#stopFollowing = followParts(this.#stage, element, insets, (parts) => this.#hide(parts));
    } else {
      this.#hide([]);
      this.#focus.giveBack();
    }
  }

  /** Call it after the application's bindings, which may have written `inert` too. */
  checked(): void {
    for (const part of this.#covered.keys()) this.#setInert(part, !this.#holdsTopLayer(part));
  }

  destroy(): void {
    this.#focus.forget();
    this.set(undefined);
  }

  #hide(parts: Element[]): void {
    const wanted = new Set(parts.filter((part) => !this.#hidesItself(part)));
    for (const part of this.#covered.keys()) {
      if (wanted.has(part)) continue;
      if (!this.#hidesItself(part)) {
        part.removeAttribute(COVERED);
        this.#setInert(part, false);
      }
      this.#covered.delete(part);
    }
    for (const part of wanted) {
      if (this.#covered.has(part)) continue;
      const focused = this.#stage.phase === 'server' ? undefined : this.#focus.remember(part);
      if (focused) this.#stage.accessibility?.leaving([focused]);
      this.#covered.set(part, false);
      part.setAttribute(COVERED, 'hidden');
    }
    this.checked();
  }

  /** It is a part that has an overlay of its own, which is left in charge of it. */
  #hidesItself(part: Element): boolean {
    return part !== this.#element && part.getAttribute('data-stateful-overlay') === 'hidden';
  }

  /** `inert` would reach into an open popover. Being invisible keeps the rest out of reach then. */
  #holdsTopLayer(part: Element): boolean {
    if (this.#stage.phase === 'server') return false;
    return (
      part.matches('dialog,[popover]') || [...part.querySelectorAll('[popover]')].some(isTopLayer)
    );
  }

  #setInert(part: Element, inert: boolean): void {
    const value = part.getAttribute('inert');
    if (inert === (value === OURS)) return;
    if (inert) {
      this.#covered.set(part, value !== null);
      part.setAttribute('inert', OURS);
    } else if (this.#covered.get(part)) {
      part.setAttribute('inert', '');
    } else {
      part.removeAttribute('inert');
    }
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
