import { InjectionToken } from '@angular/core';
import type { ControllerOptions } from '../controller/options';
import type { Placeholder } from '../machine/placeholder';
import type { Extensions } from './extensions';

/** Settings for every view below an injector. The nearest setting wins, field by field. */
export interface StatefulViewConfig extends Omit<ControllerOptions, 'onReload'> {
  loading?: Placeholder | null;
  empty?: Placeholder | null;
  error?: Placeholder | null;
  idle?: Placeholder | null;
  /** Placeholders for custom states, by name. */
  views?: Readonly<Record<string, Placeholder | null | undefined>>;
  /** `false` switches transitions off. */
  animated?: boolean;
  /** How many milliseconds the server waits for a source before it sends the loading view. */
  serverTimeout?: number;
}

/** The settings in force at an injector. */
export interface StatefulViewDefaults extends StatefulViewConfig {
  /** @internal */
  readonly extensions?: Extensions;
  /** @internal The placeholders with the built-in views beneath them, merged once per injector. */
  readonly resolved?: Pick<StatefulViewConfig, 'loading' | 'empty' | 'error' | 'idle'>;
}

/** The merged defaults. `provideStatefulView()` fills it. */
export const STATEFUL_VIEW_DEFAULTS = /* @__PURE__ */ new InjectionToken<StatefulViewDefaults>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'STATEFUL_VIEW_DEFAULTS' : '',
  { providedIn: 'root', factory: () => ({}) },
);
