import { EnvironmentInjector, Injector, afterEveryRender } from '@angular/core';

/** Reads the layout, and returns what to write. */
export type Measure = () => (() => void) | undefined;

/**
 * Measures after each render, where all reads come before all writes, and when `element` changes its
 * size. Returns what ends that. Call it in a browser only.
 */
export function keepMeasuring(injector: Injector, element: Element, measure: Measure): () => void {
  const render = afterEveryRender(
    { earlyRead: measure, write: (write) => write?.() },
    { injector: injector.get(EnvironmentInjector) },
  );
  // The DOM emulations of unit tests have none.
  const sizes = globalThis.ResizeObserver && new ResizeObserver(() => measure()?.());
  sizes?.observe(element);
  return () => {
    render.destroy();
    sizes?.disconnect();
  };
}
