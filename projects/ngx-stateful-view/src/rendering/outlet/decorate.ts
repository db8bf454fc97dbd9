import type { OutletRef } from '../../core/config/extensions';
import type { PlaceholderOptions } from '../../core/config/placeholder';
import { cover } from '../insets/insets';
import { misuse } from '../../core/support/errors';
import { Scheduler } from '../../core/support/scheduler';
import { attempt, reportError } from '../../core/support/user-code';
import { isNullish } from '../../core/support/values';

/** Gives a new view its insets and its `onEnter`. Returns what to call when it is removed. */
export function decorate(
  outlet: OutletRef,
  { insets, onEnter, onExit }: PlaceholderOptions,
  host: HTMLElement | undefined,
): (() => void) | undefined {
  if (!onEnter && !onExit && isNullish(insets)) return undefined;
  const { view, injector } = outlet;
  let undo: (() => void)[] = [];
  const callLater = (callback?: () => void): void =>
    callback &&
    queueMicrotask(() => {
      attempt(injector, callback);
      outlet.invalidate();
    });

  // An overlay's layer has taken the insets already.
  if (!isNullish(insets) && (outlet.main || !outlet.surface)) {
    // After this change detection, when blocks at the view's root have their elements too.
    injector.get(Scheduler).soon(() => {
      if (view !== outlet.view) return;
      const elements = host ? [host] : outlet.elements();
      undo = elements.map((element) => cover(element, insets, outlet.phase !== 'server'));
      if ((typeof ngDevMode === 'undefined' || ngDevMode) && !undo.length) {
        const message = 'a view with insets has no element to position. Wrap its text in one.';
        reportError(injector, misuse(message));
      }
    });
  }
  callLater(onEnter);
  return () => {
    undo.forEach((uncover) => uncover());
    callLater(onExit);
  };
}
