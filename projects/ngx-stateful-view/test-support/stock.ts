import { provideStatefulView, withDefaultViews, withFade, withScope } from 'ngx-stateful-view';
import { withAccessibility } from 'ngx-stateful-view/a11y';
import { configure } from './render';

/** The setup that `ng add` writes. A fake clock cannot end a real fade, so that is off by default. */
export function configureStock(config: object = { animated: false }) {
  configure(
    provideStatefulView(
      { loading: { after: 200 }, ...config },
      withDefaultViews(),
      withFade(),
      withScope(),
      withAccessibility(),
    ),
  );
}
