import { ANIMATION_MODULE_TYPE, Injector, inject, runInInjectionContext } from '@angular/core';
import type { OutletRef } from '../../core/config/extensions';
import { ANIMATOR, StatefulViewFeature } from '../../core/config/features';
import { attempt } from '../../core/support/user-code';
import { Pace, OutletAnimator } from './outlet-animator';
import type { ViewTransition } from './view-transition';

/** The feature behind each kind of transition. */
export function animateWith(create: () => ViewTransition, pace: Pace): StatefulViewFeature {
  const useFactory = (): ((outlet: OutletRef) => OutletAnimator) | null => {
    if (inject(ANIMATION_MODULE_TYPE, { optional: true }) === 'NoopAnimations') return null;
    const injector = inject(Injector);
    // Only an outlet in a browser asks for this.
    const transition = attempt(injector, () => runInInjectionContext(injector, create));
    return transition ? (outlet) => new OutletAnimator(outlet, transition, pace) : null;
  };
  return { ɵproviders: [{ provide: ANIMATOR, useFactory }] };
}
