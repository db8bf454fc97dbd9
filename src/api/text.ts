import { MAX_NOTE_LENGTH } from './contract';

/** A note or a title without the spaces around it, or nothing if it is blank or too long. */
export function validText(value: unknown): string | undefined {
  const text = typeof value === 'string' ? value.trim() : '';
  return text && text.length <= MAX_NOTE_LENGTH ? text : undefined;
}
