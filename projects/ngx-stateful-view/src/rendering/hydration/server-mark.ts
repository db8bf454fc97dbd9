import type { Outlet } from '../outlet/outlet';

/**
 * The server writes a mark on the node that a directive stands on: the comment of a template, or
 * the element of an overlay. Hydration reuses that node, so finding the mark means that this very
 * outlet is being hydrated, however late.
 */
export const RENDERED = 'statefulView';
/** As `RENDERED`, and the view shows an outcome rather than a wait. */
export const ANSWERED = 'statefulView:answered';

export const SERVED = 'data-stateful-served';

type Anchor = Comment | Element;

export function anchorOf(outlet: Outlet): Anchor {
  return outlet.container.element.nativeElement;
}

export function markOf(anchor: Anchor): string | null {
  return isComment(anchor) ? anchor.data : anchor.getAttribute(SERVED);
}

export function setMark(anchor: Anchor, mark: string): void {
  if (isComment(anchor)) anchor.data = mark;
  else anchor.setAttribute(SERVED, mark);
}

function isComment(anchor: Anchor): anchor is Comment {
  return anchor.nodeType === 8;
}
