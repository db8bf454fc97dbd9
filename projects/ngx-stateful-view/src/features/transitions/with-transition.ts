import type { StatefulViewFeature } from '../../core/config/features';
import { animateWith } from './animate-with';
import { longestNewAnimation } from './animation-length';
import type { TransitionPhase, ViewTransition } from './view-transition';

/**
 * Animates views with a transition of your own. `create` runs once, in an injection context, when
 * the first view is shown in a browser. The phases in `skippable` are left out
 * wherever they would keep data waiting.
 */
export function withTransition(
  create: () => ViewTransition,
  { skippable = [] }: { skippable?: readonly TransitionPhase[] } = {},
): StatefulViewFeature {
  return animateWith(create, { skippable, lengthOf: longestNewAnimation });
}
