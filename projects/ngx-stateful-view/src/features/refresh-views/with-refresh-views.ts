import type { DrawnView, StatefulViewFeature } from '../../core/config/extensions';
import type { PlaceholderView } from '../../core/config/placeholder';
import { ErrorText, Text, addTexts } from '../../core/text/text';
import type { NoticeText } from '../../rendering/notice/controls';
import { RefreshNotice } from './refresh-notice';
import { RefreshSign } from './refresh-sign';

const NOTICE: DrawnView = { ɵdraw: (stage, inline) => new RefreshNotice(stage, inline) };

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
        refreshError: { view: NOTICE as unknown as PlaceholderView },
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
