import { StatefulViewFeature, provideLayer } from '../../core/config/features';
import { assertKeys } from '../../core/support/errors';
import { mergeDefined } from '../../core/support/values';
import { StatefulViewText, TEXTS } from '../../core/text/texts';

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
  const ɵproviders = provideLayer(TEXTS, (inherited) => {
    const own = typeof text === 'function' ? text() : text;
    const spoken = own.announcements ?? {};
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      assertKeys('withText', own, KEYS);
      assertKeys('announcements', spoken, ['loading', 'empty', 'error', 'refreshFailed']);
    }
    const announcements = mergeDefined(inherited?.announcements ?? {}, spoken);
    return { ...mergeDefined(inherited ?? {}, own), announcements };
  });
  return { ɵproviders };
}
