/** An animation that has been started on one element. */
export interface RunningTransition {
  /** Settles when the animation has ended. */
  readonly finished: PromiseLike<unknown>;
  /** Stops the animation and removes its styles. It is also called after the end. */
  cancel(): void;
}

export type TransitionPhase = 'enter' | 'leave';

/** Starts the animation of one top-level element of a view. An `Animation` fits the return type. */
export type ViewTransition = (
  element: HTMLElement,
  phase: TransitionPhase,
) => RunningTransition | undefined;
