import { InjectionToken, Injector, inject } from '@angular/core';
import { assertView } from '../../core/config/assert-placeholder';
import type { OutletRef } from '../../core/config/extensions';
import { JOIN_SCOPE, StatefulViewFeature, provideLayer } from '../../core/config/features';
import type { LoadRef } from '../../core/config/load-ref';
import type { PlaceholderView } from '../../core/config/placeholder';
import { isServer } from '../../core/support/environment';
import { assertFlag, assertKeys } from '../../core/support/errors';
import { ScopeMember } from './member';
import { Outages } from './outages';
import { Recovery } from './recovery';
import { Scope } from './scope';
import { StatefulViewScope } from './stateful-view-scope';

export interface ScopeOptions {
  /** A component or a template in place of the built-in notice. With `null`, no view goes quiet. */
  outage?: PlaceholderView | null;
  /** `false`: a load that failed offline does not run again when the browser is back. */
  reconnect?: boolean;
}

const SCOPE = /* @__PURE__ */ new InjectionToken<Scope>('');

/**
 * Makes one screen of the views below an application, a route or a component: an outage gets one
 * notice, and `StatefulViewScope` reads and reloads them all. It runs sources again, so keep any
 * that is not safe to repeat out of it with `scope: false`.
 */
export function withScope(options: ScopeOptions = {}): StatefulViewFeature {
  const { outage, reconnect } = options;
  if (typeof ngDevMode === 'undefined' || ngDevMode) {
    assertKeys('withScope', options, ['outage', 'reconnect']);
    assertView('outage', outage);
    assertFlag('reconnect', reconnect);
  }
  const createScope = (inherited: Scope | null): Scope => {
    const parent = inherited ?? inject(Outages).application;
    const settings = {
      outage: outage === undefined ? parent.settings.outage : outage,
      reconnect: reconnect ?? parent.settings.reconnect,
    };
    return new Scope(inject(Injector), settings, parent);
  };
  return {
    ɵproviders: [
      provideLayer(SCOPE, createScope),
      { provide: StatefulViewScope, useExisting: SCOPE },
      { provide: JOIN_SCOPE, useFactory: joinScope },
    ],
  };
}

function joinScope(): (load: LoadRef, outlet: OutletRef) => ScopeMember {
  const scope = inject(SCOPE);
  if ((typeof ngServerMode === 'undefined' || ngServerMode) && isServer(scope.injector)) {
    return (load, outlet) => new ScopeMember(load, outlet, scope);
  }
  const [outages, recovery] = [inject(Outages), inject(Recovery)];
  return (load, outlet) => new ScopeMember(load, outlet, scope, outages, recovery);
}
