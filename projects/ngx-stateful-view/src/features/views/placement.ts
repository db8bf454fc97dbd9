import type { StageRef } from '../../core/config/extensions';
import type { Inline } from '../../core/config/placeholder';
import { tagOf } from '../../core/support/unpublished';

const TEXT = /^(a|b|i|u|s|q|em|strong|small|span|mark|code|time|label|output|button|h\d)$/;
/** Elements that start a line of their own. */
const BLOCK = /^(div|p|h\d|[uod]l|section|article|figure|table)$/;
/** Parents that make running text of anything. */
const AROUND_TEXT = /^(p|summary|legend|(fig)?caption)$/;
/** Cells, also those of Material. In a row, the view gets a cell of its own. */
const CELL = /^(t[rdh]|.+-cell)$/;
const TITLE = /^mat-.*title$/;
const PICTURE = /^(img|picture|mat-icon)$/;

/** What allows no button inside it. */
const CONTROLS = 'button,[role=button],[role=tab],.mdc-tab,.mat-mdc-button-base,.mat-mdc-chip';
/** The ends of Material's list items and form fields. */
const ENDS = '[matListItemMeta],[matSuffix],[matIconSuffix],[matTextSuffix]';
/** What has no room for a sentence. */
const TIGHT = `${CONTROLS},mat-toolbar,[role=toolbar],${ENDS}`;
const ROWS = '.mdc-evolution-chip-set__chips';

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
  if (CELL.test(around)) {
    const isShared = around !== 'tr' && (hasText(parent) || Number(parent?.children.length) > 1);
    return isShared ? 'icon' : 'cell';
  }
  if (inText) return CELL.test(`${parent?.parentElement?.localName}`) ? 'icon' : 'text';
  if (parent?.closest(ROWS)) return 'line';
  if (TEXT.test(own) || hasText(parent)) return BLOCK.test(own) ? 'row' : 'line';
  return TITLE.test(around) || TITLE.test(own) || isBar(parent) ? 'cell' : 'block';
}

/** A header that holds more than the view. */
function isBar(parent: Element | null): boolean {
  const others = parent?.localName === 'header' ? Array.from(parent.children) : [];
  return others.some(({ localName }) => !localName.startsWith('ngx-stateful-'));
}

/** Only the first and the last node are read, or a long list would cost the square of its length. */
function hasText(parent: Element | null): boolean {
  return [parent?.firstChild, parent?.lastChild].some(
    (node) => node?.nodeType === 3 && node.nodeValue?.trim(),
  );
}

export function allowsButton(stage: StageRef): boolean {
  return !(stage.surface ?? stage.parent())?.closest(`${CONTROLS},a,[role=option]`);
}
