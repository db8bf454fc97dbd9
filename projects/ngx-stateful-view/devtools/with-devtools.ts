import { PLATFORM_ID, inject } from '@angular/core';
import {
  StatefulViewFeature,
  type ɵInspector as Inspector,
  ɵINSPECTOR as INSPECTOR,
} from 'ngx-stateful-view';
import { PANEL } from './panel';

/**
 * Adds a panel that lists the views on the page and forces their states. It does nothing in a
 * production build, which also leaves its code out, or on the server.
 */
export function withDevtools(): StatefulViewFeature {
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    return { ɵproviders: [{ provide: INSPECTOR, useFactory: inspector }] };
  }
  return { ɵproviders: [] };
}

function inspector(): Inspector | null {
  if (inject(PLATFORM_ID) === 'server') return null;
  const panel = inject(PANEL);
  return (load, outlet, source) => panel.add({ load, outlet, source });
}
