const HELD = '--stateful-view-held';
const FILLER = '--stateful-skeleton-filler';

/**
 * A table shares a held height out among its rows, so the stylesheet adds an empty row to take what
 * the sample leaves. No percentage does that in Firefox, so the row starts at the whole height.
 *
 * This reads the layout, and returns the write that cuts the row to size, if one is due.
 */
export function planFillerRow(node: HTMLElement): (() => void) | undefined {
  const { localName, style } = node;
  if (localName !== 'tbody' || style.getPropertyValue(FILLER)) return undefined;
  const held = parseFloat(style.getPropertyValue(HELD));
  if (!held) return undefined;
  const rest = held - (node.getBoundingClientRect().height - held);
  // Even a row of no height would add the table's border-spacing.
  return () => (rest > 0 ? style.setProperty(FILLER, `${rest}px`) : style.removeProperty(HELD));
}
