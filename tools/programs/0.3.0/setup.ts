import {
  provideStatefulView,
  withDefaultViews,
  withErrorKinds,
  withFade,
  withRefreshViews,
  withScope,
} from 'ngx-stateful-view';
import { withAccessibility } from 'ngx-stateful-view/a11y';

/** What `ng add` wrote, with shorter times. */
export const providers = [
  provideStatefulView(
    { loading: { after: 50 }, refreshing: { after: 50 }, steady: true },
    withDefaultViews(),
    withRefreshViews(),
    withErrorKinds(),
    withFade({ duration: 20 }),
    withScope(),
    withAccessibility({ fromView: true }),
  ),
];
