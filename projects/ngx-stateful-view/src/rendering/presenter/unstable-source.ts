import type { Stage } from '../stage/stage';
import { UNSTABLE_SOURCE_WARNING } from '../../core/support/errors';

const CHANGES_IN_A_ROW = 4;
const streaks = /* @__PURE__ */ new WeakMap<object, number>();

/**
 * Warns once, in development, about a binding that makes a new source on every check.
 *
 * Fast typing also changes the source on every check. To tell the two apart, a change asks for one
 * more check, in which a sound binding keeps its source.
 */
export function watchForUnstableSource(stage: Stage, changed: boolean): void {
  const before = streaks.get(stage) ?? 0;
  if (before === CHANGES_IN_A_ROW) return;
  const streak = changed ? before + 1 : 0;
  streaks.set(stage, streak);
  if (streak === CHANGES_IN_A_ROW) console.warn(UNSTABLE_SOURCE_WARNING);
  else if (streak > 1) queueMicrotask(() => stage.invalidate());
}
