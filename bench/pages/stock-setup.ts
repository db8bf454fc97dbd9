import {
  provideStatefulView,
  withDefaultViews,
  withErrorKinds,
  withFade,
  withRefreshViews,
  withScope,
} from 'ngx-stateful-view';
import { withAccessibility } from 'ngx-stateful-view/a11y';

/** What `ng add` writes. */
export const STOCK_SETUP = provideStatefulView(
  { loading: { after: 200 }, steady: true },
  withDefaultViews(),
  withRefreshViews(),
  withErrorKinds(),
  withFade(),
  withScope(),
  withAccessibility({ fromView: true }),
);
