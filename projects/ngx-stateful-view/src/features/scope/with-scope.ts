import { Injector, inject } from '@angular/core';
import { assertView } from '../../core/config/assert-placeholder';
import { STATEFUL_VIEW_DEFAULTS } from '../../core/config/defaults';
import type { Extensions, StatefulViewFeature } from '../../core/config/extensions';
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

type ScopeExtension = NonNullable<Extensions['scope']> & { readonly scope: Scope };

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
  return {
    ɵproviders: [
      {
        provide: StatefulViewScope,
        useFactory: () => scopeOf(inject(STATEFUL_VIEW_DEFAULTS).extensions ?? {}),
      },
    ],
    ɵextend(inherited) {
      const injector = inject(Injector);
      const outages = inject(Outages);
      const parent = scopeOf(inherited) ?? outages.application;
      const settings = {
        outage: outage === undefined ? parent.settings.outage : outage,
        reconnect: reconnect ?? parent.settings.reconnect,
      };
      const scope = new Scope(injector, settings, parent);
      const onServer = (typeof ngServerMode === 'undefined' || ngServerMode) && isServer(injector);
      const recovery = onServer ? undefined : inject(Recovery);
      const extension: ScopeExtension = {
        scope,
        join: (load, stage) => new ScopeMember(load, stage, scope, recovery && outages, recovery),
      };
      return { scope: extension };
    },
  };
}

function scopeOf(extensions: Extensions): Scope | undefined {
  return (extensions.scope as ScopeExtension | undefined)?.scope;
}
