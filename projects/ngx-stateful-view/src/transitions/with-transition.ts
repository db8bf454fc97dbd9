import { ANIMATION_MODULE_TYPE, Injector, inject, runInInjectionContext } from '@angular/core';
import type { StatefulViewFeature } from '../config/extensions';
import { attempt } from '../support/user-code';
import { SiteAnimator } from './site-animator';
import type { ViewTransition } from './view-transition';

/**
 * Animates views with a transition of your own. `create` runs once, in an injection context, when
 * the first view is shown in a browser.
 */
export function withTransition(create: () => ViewTransition): StatefulViewFeature {
  return {
    ɵextend() {
      if (inject(ANIMATION_MODULE_TYPE, { optional: true }) === 'NoopAnimations') {
        return { animator: undefined };
      }
      const injector = inject(Injector);
      let transition: ViewTransition | undefined;
      return {
        animator(site) {
          transition ??=
            attempt(injector, () => runInInjectionContext(injector, create)) ?? (() => undefined);
          return new SiteAnimator(site, transition);
        },
      };
    },
  };
}
