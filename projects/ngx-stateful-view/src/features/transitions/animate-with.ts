import { ANIMATION_MODULE_TYPE, Injector, inject, runInInjectionContext } from '@angular/core';
import type { StatefulViewFeature } from '../../core/config/extensions';
import { attempt } from '../../core/support/user-code';
import { Pace, StageAnimator } from './stage-animator';
import type { ViewTransition } from './view-transition';

/** The feature behind each kind of transition. */
export function animateWith(create: () => ViewTransition, pace: Pace): StatefulViewFeature {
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
          return new StageAnimator(stage, transition, pace);
        },
      };
    },
  };
}
