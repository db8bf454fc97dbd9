import { InjectionToken } from '@angular/core';
import type { ControllerOptions } from './options';
import type { Inline, Placeholder } from './placeholder';

/** Settings for every view below an injector. The nearest setting wins, field by field. */
export interface StatefulViewConfig extends Omit<ControllerOptions, 'onReload'> {
  loading?: Placeholder | null;
  empty?: Placeholder | null;
  error?: Placeholder | null;
  idle?: Placeholder | null;
  /** Shown beside a view that stays while a load is under way. */
  refreshing?: Placeholder | null;
  /** Shown beside the content after a failed refresh. */
  refreshError?: Placeholder | null;
  /** Placeholders for custom states and for kinds of error, by name. */
  views?: Readonly<Record<string, Placeholder | null | undefined>>;
  /** The form of the built-in views. By default, that depends on their space. */
  inline?: Inline;
  /** `false` switches transitions off. */
  animated?: boolean;
  /** How many milliseconds the server waits for a source before it sends the loading view. */
  serverTimeout?: number;
}

/** The settings in force at an injector. */
export interface StatefulViewDefaults extends StatefulViewConfig {
  /** @internal The placeholders with the built-in views beneath them. Only providers set it. */
  readonly resolved?: StatefulViewConfig;
}

/** The merged defaults. `provideStatefulView()` fills it. */
export const STATEFUL_VIEW_DEFAULTS = /* @__PURE__ */ new InjectionToken<StatefulViewDefaults>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'STATEFUL_VIEW_DEFAULTS' : '',
  { providedIn: 'root', factory: () => ({}) },
);
