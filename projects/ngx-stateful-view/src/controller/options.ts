import type { ViewState } from './decide';

/** What judges a source's values and hears of its failures. */
export interface ControllerOptions<T = unknown, E = unknown> {
  /** Replaces the test for content. It never receives `null` or `undefined`. */
  hasContent?(value: NonNullable<T>): boolean;
  /** Receives each failure once. */
  onError?(error: E): void;
  /** Receives each failure that left the content on screen. */
  onErrorWithContent?(error: E): void;
  onStateChange?(state: ViewState, previous: ViewState): void;
  /** Replaces the source's own way to reload. */
  onReload?(): void;
}
