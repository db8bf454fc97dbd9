import { Injectable, Injector, NgZone, afterEveryRender, inject } from '@angular/core';

/** Reads the layout, and returns what to write. */
export type Measurement = () => (() => void) | undefined;

const EVENTS = ['scroll', 'resize', 'focusin', 'transitionend', 'animationend'];

/**
 * Repeats measurements whenever something may have moved. All reads come before all writes, so a
 * page takes one layout however many there are. With none, it listens to nothing.
 */
@Injectable({ providedIn: 'root' })
export class Tracker {
  readonly #injector = inject(Injector);
  readonly #zone = inject(NgZone);
  readonly #measurements = new Set<Measurement>();
  #stop?: () => void;

  /** Starts after the current render. Returns a function that ends it. Call it in a browser only. */
  follow(measurement: Measurement): () => void {
    this.#measurements.add(measurement);
    this.#stop ??= this.#zone.runOutsideAngular(() => this.#start());
    return () => {
      this.#measurements.delete(measurement);
      if (this.#measurements.size) return;
      this.#stop?.();
      this.#stop = undefined;
    };
  }

  #start(): () => void {
    const read = (): ReturnType<Measurement>[] => [...this.#measurements].map((one) => one());
    const write = (writes: ReturnType<Measurement>[]): void => writes.forEach((one) => one?.());
    const update = (): void => write(read());

    const render = afterEveryRender({ earlyRead: read, write }, { injector: this.#injector });
    for (const type of EVENTS) addEventListener(type, update, true);
    // The DOM emulations of unit tests have none.
    const observer = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(update);
    observer?.observe(document.body);
    return () => {
      render.destroy();
      for (const type of EVENTS) removeEventListener(type, update, true);
      observer?.disconnect();
    };
  }
}
