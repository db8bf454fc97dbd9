import { MAX_NOTE_LENGTH } from './contract';

/** A note or a title without the spaces around it, or nothing if it is blank or too long. */
export function validText(value: unknown): string | undefined {
  const text = typeof value === 'string' ? value.trim() : '';
  return text && text.length <= MAX_NOTE_LENGTH ? text : undefined;
}

/** A text as a search compares it: without case, accents or extra spaces. */
export function fold(text: string): string {
  const plain = text.normalize('NFD').replace(/\p{Diacritic}/gu, '');
  return plain.toLowerCase().replace(/\s+/g, ' ').trim();
}
