/** All that the library says by itself. Each is a constant, so that an unused one is not shipped. */
import type { ErrorKind } from '../config/options';

export interface Phrase {
  /** The application's text for the first of these keys that has one comes before the English. */
  readonly keys: readonly string[];
  readonly english: string;
}

const NO_CONNECTION = 'No connection. Check your network.';

export const LOADING: Phrase = { keys: ['loading'], english: 'Loading…' };
export const EMPTY: Phrase = { keys: ['empty'], english: 'Nothing here yet.' };
export const ERROR: Phrase = { keys: ['error'], english: 'Something went wrong.' };
export const QUIET: Phrase = { keys: ['quiet', 'error'], english: 'Not available' };
export const RETRY: Phrase = { keys: ['retry'], english: 'Retry' };

export const KINDS: Record<ErrorKind, Phrase> = {
  offline: { keys: ['offline', 'error'], english: NO_CONNECTION },
  temporary: {
    keys: ['temporary', 'error'],
    english: 'The server is having trouble. Try again in a moment.',
  },
  forbidden: { keys: ['forbidden', 'error'], english: 'You do not have access to this.' },
  notFound: { keys: ['notFound', 'error'], english: 'This could not be found.' },
};
export const UNAUTHORIZED: Phrase = {
  keys: ['unauthorized', 'forbidden', 'error'],
  english: 'You are not signed in.',
};
export const UNREACHABLE: Phrase = {
  keys: ['unreachable', 'offline', 'error'],
  english: 'The server cannot be reached.',
};
export const INTERRUPTED: Phrase = {
  keys: ['unreachable', 'offline', 'error'],
  english: 'The connection was interrupted.',
};

export const REFRESHING: Phrase = { keys: ['refreshing'], english: 'Refreshing' };
export const REFRESH_ERROR: Phrase = {
  keys: ['refreshError'],
  english: 'Could not update. This may be out of date.',
};
export const REFRESH_OFFLINE: Phrase = {
  keys: ['refreshOffline', 'refreshError'],
  english: 'No connection. This may be out of date.',
};
export const INCOMPLETE: Phrase = {
  keys: ['incomplete', 'refreshError'],
  english: 'Could not finish loading.',
};
export const RETRYING: Phrase = { keys: ['retrying', 'retry'], english: 'Retrying…' };
export const DISMISS: Phrase = { keys: ['dismiss'], english: 'Dismiss' };

export const ACTION_ERROR: Phrase = { keys: ['actionError'], english: 'That did not work.' };
/** The application's `error` speaks of a load, so it is no cause for a write. */
export const ACTION_OFFLINE: Phrase = { keys: ['offline'], english: NO_CONNECTION };
export const ACTION_BUSY: Phrase = {
  keys: ['actionBusy', 'actionError'],
  english: 'Not sent, as an earlier request was still under way.',
};
export const ACTION_UNCONFIRMED: Phrase = {
  keys: ['actionUnconfirmed', 'actionError'],
  english: 'No answer came, so this may or may not have gone through.',
};

/** For screen readers. The order is that of urgency, and so that in a combined message. */
export const ANNOUNCEMENTS = {
  error: 'Loading failed.',
  refreshFailed: 'Refresh failed. The earlier content is still shown.',
  empty: 'No results.',
  loading: 'Loading.',
};
