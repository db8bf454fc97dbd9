import type { StageRef } from '../../core/config/features';

const TEXT = /^(a|b|i|u|s|q|em|strong|small|span|mark|code|time|label|output|button|h\d)$/;
/** Parents that make running text of anything. The last are cells, also those of Material. */
const AROUND_TEXT = /^(p|summary|legend|(fig)?caption|t[rdh]|.+-cell)$/;

/** `line`: one line, in a place that allows a paragraph. `text`: one line, in running text. */
export type Placement = 'block' | 'line' | 'text';

export function parentOf({ container }: StageRef): Element | null {
  return container.element.nativeElement.parentElement;
}

/**
 * Goes by names of elements rather than by styles, so that the server and the browser agree, and
 * no layout is needed.
 */
export function placementOf(stage: StageRef, inline: boolean | undefined): Placement {
  const parent = parentOf(stage);
  const around = `${parent?.localName}`;
  if (TEXT.test(around) || AROUND_TEXT.test(around)) return inline === false ? 'block' : 'text';
  return (inline ?? (TEXT.test(ownTagOf(stage)) || hasText(parent))) ? 'line' : 'block';
}

/** The element that the directive stands on. Angular publishes it only by creating the content. */
function ownTagOf({ content }: StageRef): string {
  const template = content as unknown as
    { _declarationTContainer?: { value?: unknown } } | undefined;
  return `${template?._declarationTContainer?.value}`;
}

/** Only the first and the last node are read, or a long list would cost the square of its length. */
function hasText(parent: Element | null): boolean {
  return [parent?.firstChild, parent?.lastChild].some(
    (node) => node?.nodeType === 3 && node.nodeValue?.trim(),
  );
}

/** A button is not allowed in a button or a link. */
export function allowsButton(stage: StageRef): boolean {
  return !parentOf(stage)?.closest('a,button');
}
