import type { StageRef } from '../../core/config/extensions';
import { Floating, FloatingLayer } from './layer';
import { SightObserver } from './sight';

/** Keeps an element over its stage's region, from the next frame on. Returns what ends that. */
export function float(stage: StageRef, floating: Floating): () => void {
  // The DOM emulations of unit tests have no layout either.
  const hasLayout =
    stage.phase !== 'server' && globalThis.IntersectionObserver && globalThis.ResizeObserver;
  if (!hasLayout) return () => undefined;
  const layer = new FloatingLayer(stage, floating);
  const observer = stage.injector.get(SightObserver);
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
