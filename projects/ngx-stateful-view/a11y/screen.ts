/** Reads what a visitor sees. */
import { ɵmatches as matches } from 'ngx-stateful-view';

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
  if (!(node instanceof Element) || matches(node, UNSPOKEN)) return '';
  // A built-in view has its words even as an icon. Reading its styles would lay out one that is far away.
  if (node.hasAttribute('data-fit'))
    return ` ${node.querySelector('.stateful-message')?.textContent ?? ''} `;
  const { display } = getComputedStyle(node);
  if (display === 'none') return '';
  const text = [...node.childNodes].map(textOf).join('');
  return display === 'inline' ? text : ` ${text} `;
}
