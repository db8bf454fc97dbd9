import type { StatefulViewFeature } from '../core/config/extensions';
import { StateView } from '../features/views/state-view';
import { ErrorText, Text, addTexts } from '../core/text/text';

/** The words of the built-in views. */
export interface DefaultViewText {
  loading?: Text;
  empty?: Text;
  error?: ErrorText;
  retry?: Text;
}

/**
 * Adds a spinner, an empty view and an error view with Retry, for states that have no other view.
 * If `text` is a function, it runs in an injection context, where it can get a translation service.
 */
export function withDefaultViews(
  text: DefaultViewText | (() => DefaultViewText) = {},
): StatefulViewFeature {
  return {
    ɵextend: (inherited) => ({
      views: { ...inherited.views, loading: StateView, empty: StateView, error: StateView },
      viewText: addTexts(inherited.viewText, text, 'withDefaultViews', [
        'loading',
        'empty',
        'error',
        'retry',
      ]),
    }),
  };
}
