/** Reads what a visitor sees. */
import { getParentNode } from '@floating-ui/utils/dom';

/** Controls are read when they get focus, and the rest is not there for assistive technology. */
const UNSPOKEN = 'button,[role=button],select,textarea,style,[hidden],[aria-hidden=true]';
/** More than this is content with an empty list in it, rather than a message. */
const LONGEST = 240;

export function wordsIn(nodes: readonly Node[]): string {
  const words = nodes.map(textOf).join(' ').replace(/\s+/g, ' ').trim();
  return words.length > LONGEST ? '' : words;
}

function textOf(node: Node): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || node.matches(UNSPOKEN)) return '';
  // A built-in view has its words even as an icon. Reading its styles would lay out one that is far away.
  if (node.matches('[data-fit]')) return ` ${node.querySelector('.message')?.textContent ?? ''} `;
  const { display } = getComputedStyle(node);
  if (display === 'none') return '';
  const text = [...node.childNodes].map(textOf).join('');
  return display === 'inline' ? text : ` ${text} `;
}

/** As the content of a closed tab is. */
export function isHidden(element: Element | null): boolean {
  if (!element?.isConnected) return true;
  // An element without a box never counts as visible.
  if (getComputedStyle(element).display === 'contents')
    return isHidden(getParentNode(element) as Element);
  return element.checkVisibility?.({ visibilityProperty: true }) === false;
}

/** The focused element in an element's own tree, which may be a shadow root. */
export function activeIn(element: Element): Element | null {
  return (element.getRootNode() as Partial<DocumentOrShadowRoot>).activeElement ?? null;
}
