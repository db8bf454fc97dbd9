/** How the API is asked to answer. It travels with each request, so the server keeps no state. */
export const REPLIES = ['rows', 'empty', 'error', 'drop'] as const;
export type Reply = (typeof REPLIES)[number];

export const MAX_LATENCY = 10_000;
export const PAGE_SIZE = 5;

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
}

export interface Lyrics {
  /** Empty for an instrumental. */
  readonly lines: string[];
}
