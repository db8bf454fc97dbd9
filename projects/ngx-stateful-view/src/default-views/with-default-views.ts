import type { StatefulViewFeature } from '../config/extensions';
import { assertKeys } from '../machine/assert-placeholder';
import { mergeDefined } from '../machine/placeholder';
import { DefaultEmptyView, DefaultErrorView, DefaultLoadingView } from './default-views';
import { DefaultViewText, ENGLISH } from './text';

/**
 * Adds a spinner, an empty view and an error view with Retry, for states that have no other view.
 * If `text` is a function, it runs in an injection context, where it can get a translation service.
 */
export function withDefaultViews(
  text: DefaultViewText | (() => DefaultViewText) = {},
): StatefulViewFeature {
  return {
    ɵextend(inherited) {
      const own = typeof text === 'function' ? text() : text;
      if (typeof ngDevMode === 'undefined' || ngDevMode) {
        assertKeys('withDefaultViews', own, Object.keys(ENGLISH));
      }
      return {
        views: { loading: DefaultLoadingView, empty: DefaultEmptyView, error: DefaultErrorView },
        viewText: mergeDefined(inherited.viewText ?? {}, own),
      };
    },
  };
}
