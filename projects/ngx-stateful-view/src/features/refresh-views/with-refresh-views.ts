import type { StatefulViewFeature } from '../../core/config/features';
import { ErrorText, Text, addTexts } from '../views/text';
import { RefreshNotice } from './refresh-notice';
import { RefreshSign } from './refresh-sign';

/** The words of the built-in refresh views. */
export interface RefreshViewText {
  /** The name of the progress bar, for assistive technology. */
  refreshing?: Text;
  refreshError?: ErrorText;
  retry?: Text;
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
        refreshError: RefreshNotice,
      },
      viewText: addTexts(inherited, text, 'withRefreshViews', [
        'refreshing',
        'refreshError',
        'retry',
      ]),
    }),
  };
}
