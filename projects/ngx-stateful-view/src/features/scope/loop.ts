import type { StageRef } from '../../core/config/extensions';
import type { LoadRef } from '../../core/config/load-ref';
import { warnOnceAt } from '../../sources/warnings';

/** A loop is this many removals, each within so many milliseconds of the last. */
const ROUNDS = 3;
const PAUSE = 3000;
const streaks = /* @__PURE__ */ new WeakMap<
  object,
  { rounds: number; time: number; isOpen: boolean }
>();

/**
 * Warns, in development, of a view that is removed for its own failure. The failure then counts no
 * more, so the view is made again, and fails again. Call it when a view is destroyed.
 */
export function watchForLoop(scope: object, load: LoadRef, stage: StageRef): void {
  const { state, errorKind } = load.facts;
  const wasNeverShown = state === 'error' && stage.target !== state && stage.target !== errorKind;
  if (!wasNeverShown) return;
  const last = streaks.get(scope);
  // Views that go in the same change detection are one round.
  if (last?.isOpen) return;
  const time = Date.now();
  const rounds = last && time - last.time < PAUSE ? last.rounds + 1 : 1;
  const streak = { rounds, time, isOpen: true };
  streaks.set(scope, streak);
  queueMicrotask(() => (streak.isOpen = false));
  if (rounds !== ROUNDS) return;
  warnOnceAt(
    load,
    'a view is removed each time that it fails, and made again, so its request runs in a loop. ' +
      '@if (scope.failed()) { … } @else { <p *statefulView> } does this, as a removed view no ' +
      'longer counts. Keep the view in the page, and show the message beside it.',
  );
}
