import { barItemOf } from '../../rendering/positioning/bar';
import type { Placement } from '../../rendering/built-in/placement';

/** What is left of a placement in a bar or a badge that only its styles give away. */
export function styledPlacement(view: Element, placement: Placement): Placement {
  if (placement === 'text' && isBadge(view.parentElement)) return 'icon';
  const bar = placement === 'text' || placement === 'block' ? barItemOf(view) : undefined;
  if (!bar) return placement;
  // A cell takes the free width, which would push such neighbours from their places.
  const wouldPush = !bar.item.previousElementSibling || bar.neighbours.some(grows);
  return placement === 'text' || wouldPush ? 'icon' : 'cell';
}

function isBadge(parent: Element | null): boolean {
  return parent?.localName === 'span' && parseFloat(getComputedStyle(parent).borderRadius) > 0;
}

function grows(item: Element): boolean {
  return getComputedStyle(item).flexGrow !== '0';
}
