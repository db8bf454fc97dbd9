import type { Insets } from '../../core/config/placeholder';
import { pin } from './pins';

export function edgesOf(insets: number | Insets): Required<Insets> {
  const at = (edge: keyof Insets): number =>
    typeof insets === 'number' ? insets : (insets[edge] ?? 0);
  return { top: at('top'), right: at('right'), bottom: at('bottom'), left: at('left') };
}

/**
 * Lays an element over its nearest positioned ancestor, less the insets, and returns the undo.
 * The size is explicit because `inset` alone does not stretch a table, a button or an image.
 */
export function cover(element: HTMLElement, insets: number | Insets, pinned: boolean): () => void {
  const { top, right, bottom, left } = edgesOf(insets);
  const { style } = element;
  // The server's DOM gives null for an element without styles.
  const original = style.cssText || '';
  style.cssText =
    `${original && original + ';'}position:absolute;top:${top}px;left:${left}px;right:auto;` +
    `margin:0;box-sizing:border-box;min-height:0;` +
    `width:calc(100% - ${left + right}px);height:calc(100% - ${top + bottom}px)`;
  if (!pinned) return () => undefined;

  const unpin = pin(element);
  return () => {
    unpin();
    style.cssText = original;
  };
}
