/** How the API is asked to answer. It travels with each request. */
export const REPLIES = ['rows', 'empty', 'error', 'forbidden', 'missing', 'drop'] as const;
export type Reply = (typeof REPLIES)[number];

export const MAX_LATENCY = 10_000;
export const PAGE_SIZE = 5;
export const MAX_NOTE_LENGTH = 120;

export interface Wine {
  readonly id: number;
  readonly name: string;
  readonly grape: string;
  readonly colour: 'red' | 'white' | 'rosé';
  readonly year: number;
  readonly bottles: number;
}

export interface WinePage {
  readonly wines: Wine[];
  readonly page: number;
  readonly pages: number;
  readonly total: number;
}

export interface Note {
  readonly id: number;
  readonly text: string;
}

export interface WineDetail {
  readonly wine: Wine;
  readonly notes: Note[];
}

export interface Tasting {
  readonly id: number;
  readonly title: string;
  readonly grape: string;
}

export interface Lyrics {
  /** Empty for an instrumental. */
  readonly lines: string[];
}
