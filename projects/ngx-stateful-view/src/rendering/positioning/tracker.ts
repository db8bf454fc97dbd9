import { Injectable, Injector, afterEveryRender, inject } from '@angular/core';
import { listen } from '../../core/support/listen';
import { watchMoves } from './moves';
import { Neighbours } from './neighbours';
import { ancestorsOf } from '../dom/ancestors';

type Write = (() => void) | undefined;

/** What depends on where an element is. */
export interface Measurement {
  /** It is repeated when this element moves or changes its size, and when `floating` does. */
  anchor(): Element | null | undefined;
  readonly floating?: HTMLElement;
  /** Reads the layout, and returns what to write. */
  read(): Write;
}

interface Watch {
  readonly anchor: Element;
  /** It changes when the anchor is attached, or a web component gives it a slot. */
  readonly depth: number;
  stop(): void;
}

/**
 * Repeats each measurement when its anchor moves, and all after a render, a change of
 * focus or the closing of a dialog. All reads come before all writes, so a page takes one layout however many there are.
 */
@Injectable({ providedIn: 'root' })
export class Tracker {
  readonly neighbours = new Neighbours();
  readonly #injector = inject(Injector);
  readonly #watches = new Map<Measurement, Watch | undefined>();
  readonly #moved = new Set<Measurement>();
  #stop?: () => void;

  /** Starts after the current render. Returns a function that ends it. Call it in a browser only. */
  follow(measurement: Measurement): () => void {
    this.#watches.set(measurement, undefined);
    this.#stop ??= this.#start();
    return () => {
      this.#watches.get(measurement)?.stop();
      this.#watches.delete(measurement);
      this.#moved.delete(measurement);
      if (this.#watches.size) return;
      this.#stop?.();
      this.#stop = undefined;
    };
  }

  #start(): () => void {
    const readAll = (): Write[] => this.#read([...this.#watches.keys()]);
    const render = afterEveryRender({ earlyRead: readAll, write }, { injector: this.#injector });
    const stopListening = listen(this.#injector, ['focusin', 'close'], () => write(readAll()));
    return () => {
      render.destroy();
      stopListening();
    };
  }

  #read(measurements: Measurement[]): Write[] {
    this.neighbours.settle();
    return measurements.map((measurement) => {
      this.#watch(measurement);
      this.#moved.delete(measurement);
      return measurement.read();
    });
  }

  #watch(measurement: Measurement): void {
    const anchor = measurement.anchor();
    const depth = ancestorsOf(anchor).length;
    const watch = this.#watches.get(measurement);
    if (!anchor || (anchor === watch?.anchor && depth === watch.depth)) return;
    watch?.stop();
    // Renders are outside zone.js, so these listeners are too.
    const stop = watchMoves(anchor, measurement.floating, () => this.#onMove(measurement));
    this.#watches.set(measurement, { anchor, depth, stop });
  }

  /** A scroll event comes before the frame that shows it, so nothing trails. */
  #onMove(measurement: Measurement): void {
    if (!this.#moved.size) requestAnimationFrame(() => write(this.#read([...this.#moved])));
    this.#moved.add(measurement);
  }
}

function write(writes: Write[]): void {
  for (const one of writes) one?.();
}
