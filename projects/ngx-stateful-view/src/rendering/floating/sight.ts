import { Injectable, Injector, NgZone, afterEveryRender, inject } from '@angular/core';
import { listen } from '../../core/support/listen';
import { ancestorsOf, isWithin } from '../dom/ancestors';
import { Box, union } from '../dom/boxes';
import type { FloatingLayer } from './layer';

/** After these, a region in sight may have moved, or something may have come to lie over it. */
const CHANGES = ['resize', 'focusin', 'toggle', 'close', 'transitionend', 'animationend'];
/** With a threshold of 0, a region would stay in sight at the edge of a closed panel. */
const THRESHOLDS = [1e-6, 1];

interface Observers {
  readonly intersections: IntersectionObserver;
  readonly sizes: ResizeObserver;
  readonly scrolls: AbortController;
  stop(): void;
}

/**
 * Lets the browser work out which part of each layer's region is in sight, and tells the layers.
 * Only those in sight are measured again, so the others cost nothing.
 */
@Injectable({ providedIn: 'root' })
export class SightObserver {
  readonly #injector = inject(Injector);
  readonly #zone = inject(NgZone);
  /** The elements that are observed for each layer, and the layers of each element. */
  readonly #parts = new Map<FloatingLayer, Element[]>();
  readonly #layers = new Map<Element, Set<FloatingLayer>>();
  readonly #inSight = new Map<Element, Box>();
  /** The layers to measure in the next frame. */
  readonly #due = new Set<FloatingLayer>();
  #observers?: Observers;

  add(layer: FloatingLayer): void {
    this.#parts.set(layer, []);
    this.#observers ??= this.#zone.runOutsideAngular(() => this.#start());
    this.#measureSoon(layer);
  }

  remove(layer: FloatingLayer): void {
    this.#observe(layer, []);
    this.#parts.delete(layer);
    this.#due.delete(layer);
    if (this.#parts.size) return;
    this.#observers?.stop();
    this.#observers = undefined;
  }

  #start(): Observers {
    const injector = this.#injector;
    const inSight = (): Element[] => [...this.#inSight.keys()];
    const render = afterEveryRender(
      () => this.#layersOf(inSight()).forEach((layer) => this.#measureSoon(layer)),
      { injector },
    );
    const stopListening = listen(injector, CHANGES, () => this.#changed(inSight()));
    const scrolls = new AbortController();
    return {
      intersections: new IntersectionObserver((entries) => this.#report(entries), {
        // In an iframe, the outer page would count too, whose scrolling cannot be followed.
        root: document,
        threshold: THRESHOLDS,
      }),
      // It also tells when a part has been removed, so that its successor has to be found.
      sizes: new ResizeObserver((entries) => this.#changed(entries.map(({ target }) => target))),
      scrolls,
      stop() {
        render.destroy();
        stopListening();
        scrolls.abort();
      },
    };
  }

  readonly #onScroll = ({ target }: Event): void => {
    const isMoved = (part: Element): boolean =>
      target instanceof Element ? isWithin(part, target) : true;
    this.#changed([...this.#inSight.keys()].filter(isMoved));
  };

  #changed(parts: Element[]): void {
    for (const layer of this.#layersOf(parts)) {
      layer.forgetObstacles();
      this.#measureSoon(layer);
    }
  }

  #layersOf(parts: Element[]): Set<FloatingLayer> {
    return new Set(parts.flatMap((part) => [...(this.#layers.get(part) ?? [])]));
  }

  #measureSoon(layer: FloatingLayer): void {
    const measure = (): void => {
      for (const due of this.#due) this.#observe(due, due.parts());
      this.#due.clear();
    };
    if (!this.#due.size) this.#zone.runOutsideAngular(() => requestAnimationFrame(measure));
    this.#due.add(layer);
  }

  #observe(layer: FloatingLayer, parts: Element[]): void {
    if (!this.#observers) return;
    const { intersections, sizes } = this.#observers;
    const kept = new Set(parts);
    for (const part of this.#parts.get(layer) ?? []) {
      const layers = this.#layers.get(part);
      if (kept.has(part) || !layers?.delete(layer) || layers.size) continue;
      this.#layers.delete(part);
      this.#inSight.delete(part);
      intersections.unobserve(part);
      sizes.unobserve(part);
    }
    this.#parts.set(layer, parts);
    for (const part of parts) {
      if (!this.#layers.has(part)) sizes.observe(part);
      this.#layers.set(part, (this.#layers.get(part) ?? new Set()).add(layer));
      // A new observation begins with a report of how things are.
      intersections.unobserve(part);
      intersections.observe(part);
    }
  }

  #report(entries: IntersectionObserverEntry[]): void {
    for (const { target, intersectionRatio, intersectionRect } of entries) {
      const isInSight = intersectionRatio > 0 && this.#layers.has(target);
      if (isInSight && !this.#inSight.has(target)) this.#followScrolls(target);
      if (isInSight) this.#inSight.set(target, intersectionRect);
      else this.#inSight.delete(target);
    }
    const reported = this.#layersOf(entries.map(({ target }) => target));
    const layers = [...reported].filter((layer) => !layer.isPressed);
    // In each step all reads come before all writes, so it takes one layout for any number.
    const inStep = (read: (layer: FloatingLayer) => (() => void) | undefined): void =>
      layers.map(read).forEach((write) => write?.());
    inStep((layer) => this.#fit(layer));
    inStep((layer) => layer.align(false));
    // Its new size may have changed its static position.
    inStep((layer) => layer.align(true));
  }

  #fit(layer: FloatingLayer): () => void {
    const parts = this.#parts.get(layer) ?? [];
    const seen = parts.flatMap((part) => this.#inSight.get(part) ?? []);
    return layer.fit(seen.length ? seen.reduce(union, seen[0]) : undefined, parts);
  }

  /** A scroll event does not leave its shadow root. */
  #followScrolls(part: Element): void {
    const options = { capture: true, signal: this.#observers?.scrolls.signal };
    for (const root of new Set(ancestorsOf(part).map((node) => node.getRootNode()))) {
      root.addEventListener('scroll', this.#onScroll, options);
    }
  }
}
