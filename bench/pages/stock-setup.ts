import type { Provider } from '@angular/core';
import {
  StatefulViewFeature,
  provideStatefulView,
  withDefaultViews,
  withFade,
  withScope,
} from 'ngx-stateful-view';
import { withAccessibility } from 'ngx-stateful-view/a11y';

/** What `ng add` writes. */
export const stockSetup = (...more: StatefulViewFeature[]): Provider[] =>
  provideStatefulView(
    { loading: { after: 200 } },
    withDefaultViews(),
    withFade(),
    withScope(),
    withAccessibility(),
    ...more,
  );
