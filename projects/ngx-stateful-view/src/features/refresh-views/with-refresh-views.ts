import type { DrawnView } from '../../core/config/extensions';
import { BUILT_IN_VIEWS, StatefulViewFeature, provideLayer } from '../../core/config/features';
import type { PlaceholderView } from '../../core/config/placeholder';
import { RefreshNotice } from './refresh-notice';
import { RefreshSign } from './refresh-sign';

const NOTICE: DrawnView = { ɵdraw: (outlet, inline) => new RefreshNotice(outlet, inline) };

export const REFRESH_VIEWS = {
  refreshing: { view: RefreshSign, after: 300 },
  refreshError: { view: NOTICE as unknown as PlaceholderView },
};

/**
 * Adds a progress bar for a slow refresh, and a notice with Retry for a failed one. It is for an
 * application whose other views are its own, as `withDefaultViews()` has these two.
 */
export function withRefreshViews(): StatefulViewFeature {
  return { ɵproviders: provideLayer(BUILT_IN_VIEWS, (views) => ({ ...views, ...REFRESH_VIEWS })) };
}
