import { ANIMATION_MODULE_TYPE, Injector, inject, runInInjectionContext } from '@angular/core';
import type { StatefulViewFeature } from '../../core/config/extensions';
import { attempt } from '../../core/support/user-code';
import { StageAnimator } from './stage-animator';
import type { TransitionPhase, ViewTransition } from './view-transition';

/**
 * Animates views with a transition of your own. `create` runs once, in an injection context, when
 * the first view is shown in a browser. Under `steady`, the phases in `skippable` are left out
 * wherever they would keep data waiting.
 */
export function withTransition(
  create: () => ViewTransition,
  { skippable = [] }: { skippable?: readonly TransitionPhase[] } = {},
): StatefulViewFeature {
  return {
    ɵextend() {
      if (inject(ANIMATION_MODULE_TYPE, { optional: true }) === 'NoopAnimations') {
        return { animator: undefined };
      }
      const injector = inject(Injector);
      let transition: ViewTransition | undefined;
      return {
        animator(stage) {
          transition ??=
            attempt(injector, () => runInInjectionContext(injector, create)) ?? (() => undefined);
          return new StageAnimator(stage, transition, skippable);
        },
      };
    },
  };
}
