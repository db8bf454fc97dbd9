import { messageOf } from './values';

/** How Chromium, WebKit, Node and Firefox word it. No field of the error tells it from a bug. */
const WORDINGS = /^(Failed to fetch|network error|Load failed|fetch failed|NetworkError)/;

/** Whether this is what `fetch` rejects with when it gets no response. */
export function isLostConnection(error: unknown): boolean {
  return WORDINGS.test(messageOf(error)) && (error as Error).name === 'TypeError';
}

export function isOffline(): boolean {
  return globalThis.navigator?.onLine === false;
}
