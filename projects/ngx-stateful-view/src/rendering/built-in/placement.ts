import type { OutletRef } from '../../core/config/extensions';
import type { Inline } from '../../core/config/placeholder';
import { tagOf } from '../../core/support/unpublished';
import {
  KIT_CHIPS,
  KIT_CONTROL,
  KIT_FIELD,
  KIT_ITEM,
  KIT_ONE_LINE,
  KIT_PICTURE,
  KIT_TIGHT,
  KIT_TITLE,
  isKitButton,
} from '../dom/kits';
import { closest, isOurs, ancestorsOf } from '../dom/ancestors';
import { childrenOf, matches } from '../dom/members';

const TEXT =
  /^([abiusq]|em|strong|small|span|mark|code|time|data|abbr|cite|kbd|del|ins|label|output|button|h\d)$/;
/** Elements that start a line of their own. */
const BLOCK = /^(div|p|h\d|[uod]l|section|article|figure|table)$/;
/** Parents that make running text of anything. */
const AROUND_TEXT = /^(p|summary|legend|(fig)?caption)$/;
/** Parents whose words name something. A view beside those words stands for a count, or the like. */
const CAPTION = /^(a|label|summary|legend|h\d)$/;
const FIELD = /^(input|select|textarea)$/;
/** Cells, also those of a description list, and components that are named so. */
const CELL = /^(t[dh]|d[dt]|.+-cell)$/;
const CELL_ROLE = /^((grid)?cell|(column|row)header)$/;
const PICTURE = /^(img|picture)$/;
/** What allows no button inside it. */
const CONTROLS = 'button,[role=button],[role=tab],[role^=menuitem]';
/** What else has no room for a sentence. */
const TIGHT = '[role=toolbar],[role=menubar],sup,sub';
/** The server has no global `Node`. */
const TEXT_NODE = 3;
const COMMENT_NODE = 8;

/**
 * The most that a view asks for. Its styles make less of a block, a line or a cell where the space
 * is smaller. A `row` is a line by itself, and `text` wraps with the sentence that it stands in.
 */
export type Placement = 'block' | 'row' | 'line' | 'cell' | 'text' | 'icon';

/**
 * Goes by names of elements rather than by styles, so that the server and the browser agree, and
 * no layout is needed.
 */
export function placementOf(outlet: OutletRef, inline: Inline | undefined): Placement {
  if (inline === 'icon') return inline;
  if (inline === false || outlet.surface) return inline ? 'line' : 'block';
  const parent = outlet.parent();
  const around = `${parent?.localName}`;
  const own = tagOf(outlet.content);
  const inText = TEXT.test(around) || AROUND_TEXT.test(around);
  if (inline) return inText ? 'text' : 'line';

  const isField = FIELD.test(own) || KIT_FIELD.test(own);
  if (PICTURE.test(own) || KIT_PICTURE.test(own)) return 'icon';
  if (isInControl(outlet) || closest(parent, `${TIGHT},${KIT_TIGHT}`)) return 'icon';
  if (closest(parent, KIT_ONE_LINE)) return hasWords(parent) ? 'icon' : 'line';
  if (parent && matches(parent, KIT_ITEM)) return isField || !hasOthers(parent) ? 'cell' : 'icon';
  // In a row, the view is or gets a cell of its own.
  if (around === 'tr' || parent?.getAttribute('role') === 'row' || own === 'dd') return 'cell';
  // A step of a breadcrumb, or an entry of a menu.
  if (own === 'li' && closest(parent, 'nav')) return 'cell';
  if (isCell(parent)) {
    return hasText(parent) || Number(parent?.children.length) > 1 ? 'icon' : 'cell';
  }
  if (inText) {
    const isAside = CAPTION.test(around) && !BLOCK.test(own) && !isField;
    return isCell(ancestorsOf(parent)[1]) || (isAside && hasWords(parent)) ? 'icon' : 'text';
  }
  if (closest(parent, KIT_CHIPS)) return 'line';
  if (TEXT.test(own) || isField || hasText(parent)) return BLOCK.test(own) ? 'row' : 'line';
  const isTitle = KIT_TITLE.test(around) || KIT_TITLE.test(own);
  return isTitle || isBar(parent) ? 'cell' : 'block';
}

function isCell(element: Element | null | undefined): boolean {
  return CELL.test(`${element?.localName}`) || CELL_ROLE.test(`${element?.getAttribute('role')}`);
}

/** A header or a footer that holds more than the view. */
function isBar(parent: Element | null): boolean {
  return !!parent && /^(head|foot)er$/.test(parent.localName) && hasOthers(parent);
}

function hasOthers(parent: Element): boolean {
  return !childrenOf(parent).every(isOurs);
}

/** Whether anything but the view has text. */
function hasWords(parent: Element | null): boolean {
  return Array.from(parent?.childNodes ?? []).some(
    (node) => node.nodeType !== COMMENT_NODE && !isOurs(node) && node.textContent?.trim(),
  );
}

/** Only the first and the last node are read, or a long list would cost the square of its length. */
function hasText(parent: Element | null): boolean {
  return [parent?.firstChild, parent?.lastChild].some(
    (node) => node?.nodeType === TEXT_NODE && node.nodeValue?.trim(),
  );
}

/** An element with the role of a button is a card, unless the view stands beside a mere label. */
function isInControl(outlet: OutletRef): boolean {
  const control = ancestorsOf(outlet.parent()).find(
    (element) => matches(element, CONTROLS) || isNamedControl(element),
  );
  if (!control?.matches('[role=button]') || isNamedControl(control)) return !!control;
  return (
    !BLOCK.test(tagOf(outlet.content)) &&
    !BLOCK.test(`${control.firstElementChild?.localName}`) &&
    hasWords(control)
  );
}

function isNamedControl(element: Element): boolean {
  return matches(element, `button,${KIT_CONTROL}`) || isKitButton(element);
}

export function allowsButton(outlet: OutletRef): boolean {
  return !isInControl(outlet) && !closest(outlet.parent(), 'a,[role=option]');
}
