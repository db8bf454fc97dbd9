/** What screen readers hear. A function is called each time, and an empty string is silent. */
export interface AccessibilityText {
  /** A load without content has taken longer than half a second. */
  loading?: string | (() => string);
  empty?: string | (() => string);
  error?: string | (() => string);
  /** A load failed, and the earlier content is still on screen. */
  refreshFailed?: string | (() => string);
}

export type Topic = keyof AccessibilityText;

/** In order of urgency, which is their order in a combined message. */
export const ENGLISH: Record<Topic, string> = {
  error: 'Loading failed.',
  refreshFailed: 'Refresh failed. The earlier content is still shown.',
  empty: 'No results.',
  loading: 'Loading.',
};
