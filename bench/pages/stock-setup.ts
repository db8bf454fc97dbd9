import type { Provider } from '@angular/core';
import {
  StatefulViewFeature,
  provideStatefulView,
  withActions,
  withDefaultViews,
  withErrorKinds,
  withFade,
  withRefreshViews,
  withScope,
} from 'ngx-stateful-view';
import { withAccessibility } from 'ngx-stateful-view/a11y';

/** What `ng add` writes. */
export const stockSetup = (...more: StatefulViewFeature[]): Provider[] =>
  provideStatefulView(
    { loading: { after: 200 }, steady: true },
    withDefaultViews(),
    withRefreshViews(),
    withErrorKinds(),
    withFade(),
    withScope(),
    withActions(),
    withAccessibility({ fromView: true }),
    ...more,
  );
