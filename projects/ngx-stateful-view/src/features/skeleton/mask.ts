const MARK = 'data-stateful-skeleton';
const TEXT = '--stateful-skeleton-text';
const HIDING = { 'aria-hidden': 'true', inert: '' };

/** Masks the nodes of one skeleton. Projected ones go on to the content, so it can all be undone. */
export class Mask {
  readonly #undo = new Map<Node, () => void>();
  readonly #standIns = new Map<Node, Element>();
  readonly #addsNodes: boolean;

  constructor(addsNodes: boolean) {
    this.#addsNodes = addsNodes;
  }

  cover(nodes: readonly Node[], waiting: boolean): void {
    for (const node of nodes) {
      const element = node.nodeType === 3 ? this.#standInFor(node) : (node as Element);
      if (element?.nodeType === 1) this.#mark(element, waiting ? 'waiting' : 'shown');
    }
  }

  /** `color` is that of the text around the skeleton. */
  tint(color: string): void {
    for (const node of this.#undo.keys())
      (node as Partial<HTMLElement>).style?.setProperty(TEXT, color);
  }

  lift(): void {
    this.#undo.forEach((undo) => undo());
    this.#standIns.forEach((standIn) => standIn.remove());
  }

  #mark(element: Element, look: string): void {
    if (!this.#undo.has(element)) {
      // What the server has masked has nothing of its own to keep.
      const isOwn = (name: string): boolean =>
        element.hasAttribute(name) && !element.hasAttribute(MARK);
      const added = Object.entries(HIDING).filter(([name]) => !isOwn(name));
      element.setAttribute(MARK, look);
      for (const [name, value] of added) element.setAttribute(name, value);
      this.#undo.set(element, () => {
        for (const [name] of added) element.removeAttribute(name);
        element.removeAttribute(MARK);
        (element as Partial<HTMLElement>).style?.removeProperty(TEXT);
      });
    }
    if (element.getAttribute(MARK) !== look) element.setAttribute(MARK, look);
  }

  /** No style reaches a text without an element, so a span of its length takes its place. */
  #standInFor(text: Node): Element | undefined {
    const words = text.nodeValue;
    if (!words?.trim()) return this.#standIns.get(text);
    text.nodeValue = '';
    this.#undo.set(text, () => (text.nodeValue ||= words));
    if (!this.#addsNodes || !text.ownerDocument) return undefined;
    const standIn = this.#standIns.get(text) ?? text.ownerDocument.createElement('span');
    standIn.textContent = words.replace(/\S/g, 'n');
    text.parentNode?.insertBefore(standIn, text);
    this.#standIns.set(text, standIn);
    return standIn;
  }
}

/** The nodes that stand for an element with `display: contents`, which no opacity reaches. */
export function withoutBoxes(node: Node): Node[] {
  if (!(node instanceof Element) || getComputedStyle(node).display !== 'contents') return [];
  return [...node.childNodes].flatMap((child) => [child, ...withoutBoxes(child)]);
}
