import type { StatefulViewFeature } from '../../core/config/features';
import { assertDuration } from '../../core/support/errors';
import { animateWith } from './animate-with';

/**
 * Fades views out and in with the Web Animations API. `duration` is the length of each half, in
 * milliseconds.
 */
export function withFade({ duration = 120 }: { duration?: number } = {}): StatefulViewFeature {
  if (typeof ngDevMode === 'undefined' || ngDevMode) assertDuration('duration', duration);
  // One keyframe: the other end is whatever opacity the element has by its own styles.
  return animateWith(
    () => (element, phase) =>
      element.animate([{ opacity: 0, offset: phase === 'enter' ? 0 : 1 }], {
        duration,
        easing: 'ease-out',
        fill: 'both',
      }),
    { skippable: ['enter', 'leave'], lengthOf: () => duration },
  );
}
