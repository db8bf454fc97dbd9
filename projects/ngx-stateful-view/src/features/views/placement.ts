import type { StageRef } from '../../core/config/extensions';
import type { Inline } from '../../core/config/placeholder';
import { tagOf } from '../../core/support/unpublished';
import { isOurs } from '../../rendering/sight/bar';

const TEXT =
  /^([abiusq]|em|strong|small|span|mark|code|time|data|abbr|cite|kbd|del|ins|label|output|button|h\d)$/;
/** Elements that start a line of their own. */
const BLOCK = /^(div|p|h\d|[uod]l|section|article|figure|table)$/;
/** Parents that make running text of anything. */
const AROUND_TEXT = /^(p|summary|legend|(fig)?caption)$/;
/** Parents whose words name something. A view beside those words stands for a count, or the like. */
const CAPTION = /^(a|label|summary|legend|h\d)$/;
const FIELD = /^(input|select|textarea|mat-(form-field|checkbox|slide-toggle))$/;
/** Cells, also those of Material and of a description list. */
const CELL = /^(t[dh]|d[dt]|.+-cell)$/;
const CELL_ROLE = /^((grid)?cell|(column|row)header)$/;
const TITLE = /^mat-.*title$/;
const PICTURE = /^(img|picture|mat-icon)$/;

/** What allows no button inside it. */
const CONTROLS =
  'button,[role=button],[role=tab],[role^=menuitem],.mdc-tab,.mat-mdc-button-base,.mat-mdc-chip';
/** The ends of Material's list items and form fields. */
const ENDS = '[matListItemMeta],[matSuffix],[matIconSuffix],[matTextSuffix]';
const BARS = 'mat-toolbar,[role=toolbar],[role=menubar],.mat-mdc-tab-links,mat-button-toggle-group';
/** What has no room for a sentence. */
const TIGHT = `${CONTROLS},${ENDS},${BARS},sup,sub,mat-label`;
/** A hint that wraps lies over the next field, and a list item cuts its lines short. */
const ONE_LINE = 'mat-hint,.mdc-list-item__content';
const ROWS = '.mdc-evolution-chip-set__chips';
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
export function placementOf(stage: StageRef, inline: Inline | undefined): Placement {
  if (inline === 'icon') return inline;
  if (inline === false || stage.surface) return inline ? 'line' : 'block';
  const parent = stage.parent();
  const around = `${parent?.localName}`;
  const own = tagOf(stage.content);
  const inText = TEXT.test(around) || AROUND_TEXT.test(around);
  if (inline) return inText ? 'text' : 'line';

  if (PICTURE.test(own) || parent?.closest(TIGHT)) return 'icon';
  if (parent?.closest(ONE_LINE)) return hasWords(parent) ? 'icon' : 'line';
  // Its titles have a wrapper, so this is beside them, as an avatar is.
  if (around === 'mat-card-header') return 'icon';
  // In a row, the view is or gets a cell of its own.
  if (around === 'tr' || parent?.getAttribute('role') === 'row' || own === 'dd') return 'cell';
  // A step of a breadcrumb, or an entry of a menu.
  if (own === 'li' && parent?.closest('nav')) return 'cell';
  if (isCell(parent)) {
    return hasText(parent) || Number(parent?.children.length) > 1 ? 'icon' : 'cell';
  }
  if (inText) {
    const isAside = CAPTION.test(around) && !BLOCK.test(own) && !FIELD.test(own);
    return isCell(parent?.parentElement) || (isAside && hasWords(parent)) ? 'icon' : 'text';
  }
  if (parent?.closest(ROWS)) return 'line';
  if (TEXT.test(own) || FIELD.test(own) || hasText(parent)) return BLOCK.test(own) ? 'row' : 'line';
  return TITLE.test(around) || TITLE.test(own) || isBar(parent) ? 'cell' : 'block';
}

function isCell(element: Element | null | undefined): boolean {
  return CELL.test(`${element?.localName}`) || CELL_ROLE.test(`${element?.getAttribute('role')}`);
}

/** A header or a footer that holds more than the view. */
function isBar(parent: Element | null): boolean {
  if (!parent || !/^(head|foot)er$/.test(parent.localName)) return false;
  return !Array.from(parent.children).every(isOurs);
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

export function allowsButton(stage: StageRef): boolean {
  return !(stage.surface ?? stage.parent())?.closest(`${CONTROLS},a,[role=option]`);
}
