/** The pinned elements of one document or shadow root. It is that root's scroll listener. */
class Pins extends Set<HTMLElement> {
  due = false;

  handleEvent(): void {
    this.due = false;
    // All reads come before all writes, or each element would force a layout of the page.
    const offsets = [...this].map((element) => [element, scrollOffset(element)] as const);
    for (const [element, offset] of offsets) element.style.translate = offset;
  }
}

const pinsByRoot = new WeakMap<Node, Pins>();

/**
 * An absolute element scrolls away with its ancestor's content. This keeps moving it back, until
 * the returned function is called.
 */
export function pin(element: HTMLElement): () => void {
  const root = element.getRootNode();
  const pins = pinsByRoot.get(root) ?? new Pins();
  pinsByRoot.set(root, pins.add(element));
  // Scroll events do not bubble, and the ancestor is unknown while the element is hidden.
  root.addEventListener('scroll', pins, true);
  if (!pins.due) queueMicrotask(() => pins.handleEvent());
  pins.due = true;
  return () => {
    pins.delete(element);
    if (!pins.size) root.removeEventListener('scroll', pins, true);
  };
}

function scrollOffset({ offsetParent, ownerDocument }: HTMLElement): string {
  const scroller =
    offsetParent === ownerDocument.body ? ownerDocument.scrollingElement : offsetParent;
  const { scrollLeft, scrollTop } = scroller ?? {};
  // Even a translation by zero costs a layout and a transform of its own.
  return scrollLeft || scrollTop ? `${scrollLeft}px ${scrollTop}px` : 'none';
}
