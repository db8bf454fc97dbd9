import { ANIMATION_MODULE_TYPE, Injector, inject, runInInjectionContext } from '@angular/core';
import type { StageRef } from '../../core/config/extensions';
import { ANIMATOR, StatefulViewFeature } from '../../core/config/features';
import { attempt } from '../../core/support/user-code';
import { Pace, StageAnimator } from './stage-animator';
import type { ViewTransition } from './view-transition';

/** The feature behind each kind of transition. */
export function animateWith(create: () => ViewTransition, pace: Pace): StatefulViewFeature {
  const useFactory = (): ((stage: StageRef) => StageAnimator) | null => {
    if (inject(ANIMATION_MODULE_TYPE, { optional: true }) === 'NoopAnimations') return null;
    const injector = inject(Injector);
    // Only an outlet in a browser asks for this.
    const transition = attempt(injector, () => runInInjectionContext(injector, create));
    return transition ? (stage) => new StageAnimator(stage, transition, pace) : null;
  };
  return { ɵproviders: [{ provide: ANIMATOR, useFactory }] };
}
