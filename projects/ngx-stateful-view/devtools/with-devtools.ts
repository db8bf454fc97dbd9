import { Injector, PLATFORM_ID, inject } from '@angular/core';
import type { StatefulViewFeature } from 'ngx-stateful-view';
import { PANEL } from './panel';

/**
 * Adds a panel that lists the views on the page and forces their states. It does nothing in a
 * production build, which also leaves its code out, or on the server.
 */
export function withDevtools(): StatefulViewFeature {
  return {
    ɵextend() {
      if ((typeof ngDevMode === 'undefined' || ngDevMode) && inject(PLATFORM_ID) !== 'server') {
        const injector = inject(Injector);
        return {
          inspector: (load, stage, source) => injector.get(PANEL).add({ load, stage, source }),
        };
      }
      return {};
    },
  };
}
