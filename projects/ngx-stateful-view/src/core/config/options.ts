/** The states of the decision tree. */
export type BuiltInState = 'idle' | 'loading' | 'content' | 'empty' | 'error';

/** A state of the decision tree, or the name of a custom state. */
export type ViewState = BuiltInState | (string & {});

export const BUILT_IN_STATES: readonly string[] = ['idle', 'loading', 'content', 'empty', 'error'];

/** The sorts of failure that are told apart, by default by their HTTP status. */
export type ErrorKind = 'offline' | 'temporary' | 'forbidden' | 'notFound';

export const ERROR_KINDS: readonly string[] = ['offline', 'temporary', 'forbidden', 'notFound'];

/** What judges a source's values and hears of its failures. */
export interface ControllerOptions<T = unknown, E = unknown> {
  /** Replaces the test for content. It never receives `null` or `undefined`. */
  hasContent?(value: NonNullable<T>): boolean;
  /** `false`: a new load for the same owner replaces the empty view or the error view. */
  steady?: boolean;
  /** `false` keeps the load out of `withScope()`, which would run its source again. */
  scope?: boolean;
  /** Receives each failure once. */
  onError?(error: E): void;
  /** Receives each failure that left the content on screen. */
  onErrorWithContent?(error: E): void;
  onStateChange?(state: ViewState, previous: ViewState): void;
  /** Replaces the source's own way to reload. */
  onReload?(): void;
}
