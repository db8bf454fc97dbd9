import type { OutletRef } from '../../core/config/extensions';
import { sameFields } from '../../core/support/values';
import { Box, boxAround, drawnParts } from '../dom/boxes';
import { betweenBars } from './obstacles';

/** Where a floating element is to lie. */
export interface Area extends Box {
  /** Writes what else depends on the place. */
  readonly write?: () => void;
}

/** An element that lies over the part of its outlet's region that is in sight. */
export interface Floating {
  readonly element: HTMLElement;
  /** `sight` is between the page's bars. Without an area, the element cannot be seen. */
  areaIn(sight: Box, region: Box): Area | undefined;
  /** The pixels by which it has to rise, asked once it has the size of its area. */
  lift?(area: Box): number;
}

/** A box without an area does not lengthen the page. A fixed one would cost a compositing layer. */
const UNSEEN = { inset: 'auto', width: '100px', height: '0', overflow: 'clip', translate: '' };

/**
 * Moves one floating element. It keeps its static position and is translated from there, so it goes
 * along with its region when other content pushes that away, which no observer reports.
 *
 * The methods that return a function read the layout, and that function writes.
 */
export class FloatingLayer {
  readonly #outlet: OutletRef;
  readonly #floating: Floating;
  #area?: Area;
  #isOutOfSight = false;
  /** A look for obstacles visits every layer of the page, so it is not repeated after each render. */
  #obstacles?: { readonly sight: Box; readonly free: Box; lift?: number };
  #shift = { x: 0, y: 0 };

  constructor(outlet: OutletRef, floating: Floating) {
    this.#outlet = outlet;
    this.#floating = floating;
    // What the server has sent stays where it has been painted, until it is placed.
    if (outlet.phase === 'live') this.#hide();
    // Tab reaches its controls also while they cannot be seen.
    floating.element.addEventListener('focusin', () => {
      if (this.#isOutOfSight) this.parts()[0]?.scrollIntoView({ block: 'nearest' });
    });
  }

  /** A press moves focus, which must not move the element from under the pointer. */
  get isPressed(): boolean {
    return this.#floating.element.matches(':active');
  }

  /** The elements that draw the region. Content that is bare text has only its parent. */
  parts(): Element[] {
    const { surface, main } = this.#outlet;
    if (surface) return drawnParts(surface);
    const elements = main?.elements() ?? [];
    const isDrawn = elements.some((element) => boxAround([element]));
    const parent = this.#outlet.parent();
    return (isDrawn || !parent ? elements : [parent]).flatMap(drawnParts);
  }

  forgetObstacles(): void {
    this.#obstacles = undefined;
  }

  /** `sight` is the part of the region that is in sight, if any is. */
  fit(sight: Box | undefined, parts: readonly Element[]): () => void {
    const { element } = this.#floating;
    const area = sight && this.#floating.areaIn(this.#freePartOf(sight), boxAround(parts) ?? sight);
    return () => {
      this.#area = area;
      this.#outlet.overlay?.carry(element);
      this.#isOutOfSight = !sight;
      if (!area) return this.#hide();
      area.write?.();
      element.removeAttribute('data-unseen');
      Object.assign(element.style, { inset: 'auto', overflow: '' });
    };
  }

  /** `lifts` may be true only once an earlier call has given it its size. */
  align(lifts: boolean): (() => void) | undefined {
    const { element } = this.#floating;
    const area = this.#area;
    if (!area) return undefined;
    const own = element.getBoundingClientRect();
    // `zoom` and transforms enlarge it, as that of a dialog does while it opens.
    // Unrounded, its last digits would change the width in every frame.
    const scale = +(own.width / parseFloat(getComputedStyle(element).width)).toFixed(3) || 1;
    if (lifts && this.#obstacles) this.#obstacles.lift ??= this.#floating.lift?.(area);
    const lift = this.#obstacles?.lift ?? 0;
    const x = this.#shift.x + (area.left - own.left) / scale;
    const y = this.#shift.y + (area.top - lift - own.top) / scale;
    return () => {
      this.#shift = { x, y };
      element.style.width = `${(area.right - area.left) / scale}px`;
      element.style.height = `${(area.bottom - area.top) / scale}px`;
      element.style.translate = `${x}px ${y}px`;
    };
  }

  #freePartOf(sight: Box): Box {
    if (this.#obstacles && sameFields(sight, this.#obstacles.sight)) return this.#obstacles.free;
    // An overlay's own view lies over the sticky cells of its element, and a notice avoids them.
    const { main, surface } = this.#outlet;
    const own = !main && surface ? surface : this.#floating.element;
    this.#obstacles = { sight, free: betweenBars(sight, own) };
    return this.#obstacles.free;
  }

  #hide(): void {
    this.#shift = { x: 0, y: 0 };
    this.#floating.element.setAttribute('data-unseen', '');
    Object.assign(this.#floating.element.style, UNSEEN);
  }
}
