import type { PlaceholderOptions } from './placeholder';

/** Where a machine shows its views. */
export interface Screen {
  /** Whether `after` and `minimum` apply. They do not on the server or while hydrating. */
  readonly timed: boolean;
  /** A view is still animating in. */
  readonly busy: boolean;
  /** Asks for a change detection, which will advance the machine. */
  invalidate(): void;
  /** Calls `elapsed` after `ms` and invalidates. Returns a function that cancels. */
  wait(ms: number, elapsed: () => void): () => void;
  /** The view stays. Unless it is the target, it is only being held, and keeps its last values. */
  keep(isTarget: boolean): void;
  /** Prepares the view's removal. While it returns true, the view is still animating out. */
  leave(animated: boolean): boolean;
  /** Replaces the view. */
  show(placeholder: PlaceholderOptions, animated: boolean): void;
}
