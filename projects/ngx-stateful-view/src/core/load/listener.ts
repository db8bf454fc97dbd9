import type { LoadRef } from '../config/load-ref';

export interface AnimationOption {
  /** `false` skips the transition for this change. */
  animated?: boolean;
}

/** Whoever follows a load: a view, a combination, a load that mirrors it, or a controller. */
export interface Listener {
  changed(): void;
  /** Whether a visitor gets to see the load's failure here. Only what leads to a view has this. */
  showsFailure?(): boolean;
  /** Resolves when the views have caught up with the facts. */
  settled?(options?: AnimationOption): Promise<unknown>;
}

/** The view or the combination that a load was made for. */
export interface Host extends Listener {
  /** The load of the combination, which speaks to the application for its parts. */
  readonly whole?: LoadRef & { readonly keyed: boolean; readonly repeatable: boolean };
  /** A signal has changed: poll the load when it suits. */
  wake(): void;
  /** Whether another part is refreshing, or has failed with `error`, and so holds `source` up. */
  holdsUp?(source: unknown, error: unknown): boolean;
}
