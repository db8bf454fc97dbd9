import type { OutletRef } from '../../core/config/extensions';
import { Floating, FloatingLayer } from './layer';
import { SightObserver } from './sight';

/** Keeps an element over its outlet's region, from the next frame on. Returns what ends that. */
export function float(outlet: OutletRef, floating: Floating): () => void {
  // The DOM emulations of unit tests have no layout either.
  const hasLayout =
    outlet.phase !== 'server' && globalThis.IntersectionObserver && globalThis.ResizeObserver;
  if (!hasLayout) return () => undefined;
  const layer = new FloatingLayer(outlet, floating);
  const observer = outlet.injector.get(SightObserver);
  observer.add(layer);
  return () => observer.remove(layer);
}

/** Takes the row or the item around a floating view out of the layout, as it would move the page. */
export function dissolveFrames(element: HTMLElement, outermost: Element | undefined): void {
  for (let node = element; node !== outermost && node.parentElement;) {
    node = node.parentElement;
    // In a table, any other row or body would add the border-spacing.
    if (node === outermost && node.localName === 'tr') {
      node.style.visibility = 'collapse';
      element.style.visibility = 'visible';
    } else {
      node.style.display = node.localName === 'tbody' ? 'table-caption' : 'contents';
    }
  }
}
