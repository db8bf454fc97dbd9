import { BUILT_IN_VIEWS, StatefulViewFeature, provideLayer } from '../core/config/features';
import { REFRESH_VIEWS } from '../features/refresh-views/with-refresh-views';
import { StateView } from '../features/views/state-view';

/**
 * Adds a spinner, an empty view and an error view with Retry, for states that have no other view,
 * and the two views of `withRefreshViews()`.
 */
export function withDefaultViews(): StatefulViewFeature {
  const views = { loading: StateView, empty: StateView, error: StateView, ...REFRESH_VIEWS };
  return { ɵproviders: provideLayer(BUILT_IN_VIEWS, () => views) };
}
