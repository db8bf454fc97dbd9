import type { StageRef } from '../../core/config/extensions';
import type { LoadRef } from '../../core/config/load-ref';
import { placeOf, warnOnceAt } from '../../sources/warnings';

const ROUNDS = 3;
/** For each scope and place, how often its view has been removed as it failed. */
const streaks = /* @__PURE__ */ new WeakMap<object, Map<string, number>>();

/**
 * Warns, in development, of a view that is removed for its own failure. The failure then counts no
 * more, so the view is made again, and fails again. Call it when a view is destroyed.
 */
export function watchForLoop(scope: object, load: LoadRef, stage: StageRef): void {
  const { state, errorKind } = load.facts;
  const wasNeverShown = state === 'error' && stage.target !== state && stage.target !== errorKind;
  if (!wasNeverShown) return;
  const counts = streaks.get(scope) ?? new Map<string, number>();
  const place = placeOf(load);
  streaks.set(scope, counts.set(place, (counts.get(place) ?? 0) + 1));
  if (counts.get(place) !== ROUNDS) return;
  warnOnceAt(
    load,
    'a view is removed each time that it fails, and made again, so its request runs in a loop. ' +
      '@if (scope.failed()) { … } @else { <p *statefulView> } does this, as a removed view no ' +
      'longer counts. Keep the view in the page, and show the message beside it.',
  );
}
