/** Tells a button from a card that can be pressed. */
import { KIT_CARD, isKitButton } from '../dom/kits';
import { matches } from '../dom/members';

const NATIVE = 'button,input[type=submit],input[type=button]';
export const PRESSABLE = 'a,[role=button]';
const BLOCKS = 'div,p,h1,h2,h3,h4,h5,h6,ul,ol,dl,table,section,article,header,figure';
const COMMENT_NODE = 8;

/** Whether a link, or an element with the role of a button, holds more than a label. */
function isCard(element: Element): boolean {
  return element.matches(KIT_CARD) || !!element.querySelector(`${BLOCKS},${KIT_CARD}`);
}

export function isButton(element: Element): boolean {
  if (matches(element, NATIVE) || isKitButton(element)) return true;
  const { firstChild, lastChild, firstElementChild } = element;
  if (matches(element, PRESSABLE)) {
    // All its content is in blocks such as @if, which have yet to draw a record.
    const awaitsContent =
      !!firstChild &&
      Array.from(element.childNodes).every((node) => node.nodeType === COMMENT_NODE);
    return !awaitsContent && !isCard(element);
  }
  // A component that is nothing but a button.
  return (
    element.localName.includes('-') &&
    firstChild === lastChild &&
    !!firstElementChild &&
    matches(firstElementChild, NATIVE)
  );
}
