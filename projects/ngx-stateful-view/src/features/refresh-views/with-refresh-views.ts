import type { StatefulViewFeature } from '../../core/config/extensions';
import { ErrorText, Text, addTexts } from '../../core/text/text';
import { NoticeText, Notice } from '../../rendering/notice/notice';
import { RefreshSign } from './refresh-sign';

/** The words of the built-in refresh views. */
export interface RefreshViewText extends NoticeText {
  /** The name of the progress bar, for assistive technology. */
  refreshing?: Text;
  refreshError?: ErrorText;
  /** In place of `refreshError`, when there is no connection. */
  refreshOffline?: ErrorText;
  /** In place of `refreshError`, when a request fails after it has given a value. */
  incomplete?: ErrorText;
}

/**
 * Adds a progress bar for a slow refresh, and a notice with Retry for a failed one. If `text` is a
 * function, it runs in an injection context.
 */
export function withRefreshViews(
  text: RefreshViewText | (() => RefreshViewText) = {},
): StatefulViewFeature {
  return {
    ɵextend: (inherited) => ({
      views: {
        ...inherited.views,
        refreshing: { view: RefreshSign, after: 300 },
        refreshError: Notice,
      },
      viewText: addTexts(inherited.viewText, text, 'withRefreshViews', [
        'refreshing',
        'refreshError',
        'refreshOffline',
        'incomplete',
        'retry',
        'retrying',
        'dismiss',
      ]),
    }),
  };
}
