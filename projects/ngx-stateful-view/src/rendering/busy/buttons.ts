/** Tells a button from a card that can be pressed. */
import { KIT_CARD, isKitButton } from '../dom/kits';
import { matches } from '../dom/members';

const NATIVE = 'button,input[type=submit],input[type=button]';
const BLOCKS = 'div,p,h1,h2,h3,h4,h5,h6,ul,ol,dl,table,section,article,header,figure';

/** Whether it is a native button, a kit's, or a component that is nothing but one. */
export function isButton(element: Element): boolean {
  if (matches(element, NATIVE) || isKitButton(element)) return true;
  const { firstChild, lastChild, firstElementChild } = element;
  return (
    element.localName.includes('-') &&
    firstChild === lastChild &&
    !!firstElementChild &&
    matches(firstElementChild, NATIVE)
  );
}

/** Whether it is a link, or has the role of a button, and holds no more than a label. */
export function looksLikeButton(element: Element): boolean {
  if (!matches(element, 'a,[role=button]') || matches(element, KIT_CARD)) return false;
  return !element.querySelector(`${BLOCKS},${KIT_CARD}`);
}
