export { Result } from './core/result/result';
export { toResult } from './core/result/to-result';

export { STATEFUL_VIEW_DEFAULTS, type StatefulViewConfig } from './core/config/defaults';
export type { StatefulViewFeature } from './core/config/features';
export type { ErrorKind, ViewState } from './core/config/options';
export type { Insets, Placeholder, PlaceholderOptions, Skeleton } from './core/config/placeholder';

export { combine } from './sources/combine';
export { fromQuery } from './sources/from-query';
export { fromState } from './sources/from-state';
export { loadEach } from './sources/load-each';
export type {
  AdaptedSource,
  LoadState,
  SourceError,
  SourceValue,
  StatefulSource,
} from './sources/source';

export { stateful, type StatefulOptions } from './controller/stateful';
export { StatefulViewController } from './controller/stateful-view-controller';
export { trackedLoad, type TrackedLoad } from './controller/tracked-load';

export { createFlow, type Flow } from './rendering/machine/create-flow';
export { ViewStateMachine, type TransitionOptions } from './rendering/machine/view-state-machine';
export { ViewStateOutlet } from './rendering/machine/view-state-outlet';

export type { PlaceholderContext, StatefulViewContext } from './rendering/directive/context';
export { StatefulView } from './rendering/directive/stateful-view';
export { StatefulViewPlaceholder } from './rendering/directive/stateful-view-placeholder';

export type { ViewTransition } from './features/transitions/view-transition';
export { withFade } from './features/transitions/with-fade';
export { withTransition } from './features/transitions/with-transition';
export { provideStatefulView } from './setup/provide-stateful-view';

export { StatefulViewScope } from './features/scope/stateful-view-scope';
export { withScope } from './features/scope/with-scope';
export { withRefreshViews } from './features/refresh-views/with-refresh-views';
export { withDefaultViews } from './setup/with-default-views';
export { withErrorKinds } from './features/error-kinds/with-error-kinds';
export type { StatefulViewText } from './core/text/texts';
export { withText } from './features/text/with-text';
export { withRetry } from './features/retry/with-retry';
export { skeleton } from './features/skeleton/skeleton';

export { StatefulOverlay } from './rendering/overlay/stateful-overlay';
export { action, type StatefulAction } from './features/action/action';
export type { ActionOptions } from './features/action/options';
export { withActions } from './features/action/with-actions';
export { StatefulViewModule } from './rendering/directive/stateful-view-module';

export * from './private-api';
