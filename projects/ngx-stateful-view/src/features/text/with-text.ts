import type { StatefulViewFeature } from '../../core/config/extensions';
import { assertKeys } from '../../core/support/errors';
import { mergeDefined } from '../../core/support/values';
import type { ErrorText, Text } from '../../core/text/text';

/** What screen readers hear in place of the words on screen. An empty string is silent. */
interface Announcements {
  loading?: Text;
  empty?: Text;
  error?: Text;
  refreshFailed?: Text;
}

/** Every text of every feature. */
export interface StatefulViewText {
  loading?: Text;
  empty?: Text;
  error?: ErrorText;
  retry?: Text;

  offline?: ErrorText;
  /** In place of `offline`, while the browser has a network. */
  unreachable?: ErrorText;
  temporary?: ErrorText;
  forbidden?: ErrorText;
  /** In place of `forbidden`, for a 401. */
  unauthorized?: ErrorText;
  notFound?: ErrorText;

  /** The name of the progress bar, for assistive technology. */
  refreshing?: Text;
  refreshError?: ErrorText;
  /** In place of `refreshError`, when there is no connection. */
  refreshOffline?: ErrorText;
  /** In place of `refreshError`, when a request fails after it has given a value. */
  incomplete?: ErrorText;
  /** In place of `retry` in a notice, while that runs. */
  retrying?: Text;
  /** The name of the control that closes a notice. */
  dismiss?: Text;

  /** The message of an outage. By default, it is `offline` or `temporary`. */
  outage?: ErrorText;
  /** What a built-in error view says during an outage. */
  quiet?: Text;

  /** The failure of an `action()` that has no `message`. */
  actionError?: ErrorText;
  /** In place of `actionError`, when no answer came, so that the write may have happened. */
  actionUnconfirmed?: ErrorText;
  /** In place of `actionError`, when a run was not sent because another was under way. */
  actionBusy?: ErrorText;

  /** Needed only where no view has words, or with `withAccessibility({ fromView: false })`. */
  announcements?: Announcements;
}

const KEYS: readonly (keyof StatefulViewText)[] = [
  'loading',
  'empty',
  'error',
  'retry',
  'offline',
  'unreachable',
  'temporary',
  'forbidden',
  'unauthorized',
  'notFound',
  'refreshing',
  'refreshError',
  'refreshOffline',
  'incomplete',
  'retrying',
  'dismiss',
  'outage',
  'quiet',
  'actionError',
  'actionUnconfirmed',
  'actionBusy',
  'announcements',
];

/**
 * Gives the library its texts, as strings, signals or functions. If `text` is a function, it runs in
 * an injection context.
 */
export function withText(text: StatefulViewText | (() => StatefulViewText)): StatefulViewFeature {
  return {
    ɵextend(extensions) {
      const inherited: StatefulViewText = extensions.sharedText ?? {};
      const own = typeof text === 'function' ? text() : text;
      const spoken = own.announcements ?? {};
      if (typeof ngDevMode === 'undefined' || ngDevMode) {
        assertKeys('withText', own, KEYS);
        assertKeys('announcements', spoken, ['loading', 'empty', 'error', 'refreshFailed']);
      }
      const announcements = mergeDefined(inherited.announcements ?? {}, spoken);
      return { sharedText: { ...mergeDefined(inherited, own), announcements } };
    },
  };
}
