import type { StageRef } from '../../core/config/extensions';
import type { Insets } from '../../core/config/placeholder';
import { Box, boxAround, isEmpty, overlap } from '../sight/boxes';
import { Tracker } from '../sight/tracker';
import { FocusReturn } from './focus-return';
import { inset } from './layer';

/** What is covered takes no click, key or focus. It may also be dimmed, or hidden. */
export type Look = 'blocked' | 'dimmed' | 'hidden';

const HOST = 'data-stateful-overlay';
const COVERED = 'data-stateful-covered';
/** The value of `inert`. Any other has been written by the application. */
const OURS = 'overlay';

/** Takes an overlay's element, or the part inside its insets, out of the visitor's reach. */
export class Cover {
  readonly #element: HTMLElement;
  readonly #stage: StageRef;
  readonly #focus: FocusReturn;
  /** For each covered element, whether it is inert by the application's own wish. */
  readonly #covered = new Map<Element, boolean>();
  #applied?: string;
  #stopTracking?: () => void;

  constructor(element: HTMLElement, stage: StageRef) {
    this.#element = element;
    this.#stage = stage;
    this.#focus = new FocusReturn(element, stage);
    // The server has covered it.
    if (element.hasAttribute(COVERED)) this.#covered.set(element, false);
  }

  /** Without a look, it lifts the cover. */
  set(look: Look | undefined, insets: Required<Insets>): void {
    const element = this.#element;
    const wanted = look ? [look, ...Object.values(insets)].join() : '';
    if (wanted === this.#applied) return;
    this.#applied = wanted;
    this.#stopTracking?.();
    this.#stopTracking = undefined;

    const isPartial = Object.values(insets).some(Boolean);
    if (element.getAttribute(HOST) === 'cut') element.style.removeProperty('clip-path');
    if (!look) {
      element.setAttribute(HOST, '');
      this.#coverOnly([], 'blocked');
      return this.#focus.giveBack();
    }

    const cuts = isPartial && look === 'hidden';
    element.setAttribute(HOST, cuts ? 'cut' : look === 'hidden' ? look : 'busy');
    if (cuts) element.style.setProperty('clip-path', holeIn(insets));
    if (!isPartial) return this.#coverOnly([element], look);
    if (this.#stage.phase === 'server') return;
    this.#stopTracking = this.#stage.injector.get(Tracker).follow(() => {
      const own = boxAround([element]);
      const parts = own ? partsWithin(element, own, inset(own, insets)) : [];
      return () => this.#coverOnly(parts, look);
    });
  }

  /** Call it after the application's bindings, which may have written `inert` too. */
  checked(): void {
    for (const element of this.#covered.keys()) this.#makeInert(element);
  }

  destroy(): void {
    this.#stopTracking?.();
    this.#focus.destroy();
  }

  #coverOnly(elements: Element[], look: Look): void {
    const wanted = new Set(elements.filter((element) => !this.#hidesItself(element)));
    for (const [element, wasInert] of this.#covered) {
      if (wanted.has(element)) continue;
      this.#covered.delete(element);
      if (this.#hidesItself(element)) continue;
      element.removeAttribute(COVERED);
      if (element.getAttribute('inert') !== OURS) continue;
      if (wasInert) element.setAttribute('inert', '');
      else element.removeAttribute('inert');
    }
    for (const element of wanted) {
      if (!this.#covered.has(element)) {
        if (this.#stage.phase !== 'server') this.#focus.takeFrom(element, look !== 'hidden');
        this.#makeInert(element);
      }
      if (element.getAttribute(COVERED) !== look) element.setAttribute(COVERED, look);
    }
  }

  /** It is a part that has an overlay of its own, which is left in charge of it. */
  #hidesItself(element: Element): boolean {
    return element !== this.#element && element.getAttribute(HOST) === 'hidden';
  }

  #makeInert(element: Element): void {
    const value = element.getAttribute('inert');
    if (value === OURS && this.#covered.has(element)) return;
    this.#covered.set(element, value !== null && value !== OURS);
    element.setAttribute('inert', OURS);
  }
}

/** Everything but the part inside the insets, which also cuts what lies only half in it. */
function holeIn({ top, right, bottom, left }: Required<Insets>): string {
  const outer =
    '-100vw -100vh,200vw -100vh,200vw calc(100% + 100vh),-100vw calc(100% + 100vh),-100vw -100vh';
  const start = `${left}px ${top}px`;
  const end = `calc(100% - ${right}px)`;
  const low = `calc(100% - ${bottom}px)`;
  return `polygon(evenodd,${outer},${start},${end} ${top}px,${end} ${low},${left}px ${low},${start})`;
}

/** The outermost descendants of which nothing shows between the edge of `frame` and `hole`. */
function partsWithin(parent: Element, frame: Box, hole: Box): Element[] {
  return [...parent.children].flatMap((child) => {
    const box = boxAround([child]);
    if (!box) return [];
    const shown = overlap(box, frame);
    const isWithin =
      shown.top >= hole.top - 1 &&
      shown.right <= hole.right + 1 &&
      shown.bottom <= hole.bottom + 1 &&
      shown.left >= hole.left - 1;
    if (isWithin || isEmpty(shown)) return [child];
    // A control that is not wholly covered stays whole.
    return child.matches('button,a,label,select') ? [] : partsWithin(child, frame, hole);
  });
}
