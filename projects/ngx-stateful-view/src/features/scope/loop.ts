import { misuse } from '../../core/support/errors';

/** A view that is made within this many milliseconds of a removal has taken that one's place. */
const AT_ONCE = 100;
const ROUNDS = 3;

/**
 * Finds a view that is removed for its own failure. The failure then counts no more, so the view is
 * made again, and fails again.
 */
export class LoopWatch {
  #lastRemoval?: { readonly time: number; readonly rounds: number };

  /** How many such rounds have led to a view that is made now. */
  roundsSoFar(): number {
    const last = this.#lastRemoval;
    return last && Date.now() - last.time < AT_ONCE ? last.rounds : 0;
  }

  /** A view has been removed before it could show its failure. Returns whether that is a loop. */
  removed(roundsBefore: number): boolean {
    const rounds = roundsBefore + 1;
    const isNews = rounds !== this.roundsSoFar();
    this.#lastRemoval = { time: Date.now(), rounds };
    return isNews && isLoop(rounds);
  }
}

export function isLoop(rounds: number): boolean {
  return rounds >= ROUNDS;
}

export function loopError(): Error {
  return misuse(
    typeof ngDevMode === 'undefined' || ngDevMode
      ? 'a view is removed each time that it fails, and made again, so its request ran in a loop. ' +
          '@if (scope.failed()) { … } @else { <p *statefulView> } does this, as a removed view no ' +
          'longer counts. Keep the view in the page, and show the message beside it.'
      : 'a view fails in a loop',
  );
}
