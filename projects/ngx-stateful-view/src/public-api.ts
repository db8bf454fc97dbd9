export { Result } from './result/result';
export { toResult } from './result/to-result';

export { STATEFUL_VIEW_DEFAULTS, type StatefulViewConfig } from './config/defaults';
export type { StatefulViewFeature } from './config/features';
export type { ErrorKind, ViewState } from './config/options';
export type { Insets, Placeholder, PlaceholderOptions, Skeleton } from './config/placeholder';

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

export { createFlow, type Flow } from './machine/create-flow';
export { ViewStateMachine, type TransitionOptions } from './machine/view-state-machine';
export { ViewStateOutlet } from './machine/view-state-outlet';

export type { PlaceholderContext, StatefulViewContext } from './directive/context';
export { StatefulView } from './directive/stateful-view';
export { StatefulViewModule } from './directive/stateful-view-module';
export { StatefulViewPlaceholder } from './directive/stateful-view-placeholder';

export { withErrorKinds, type ErrorKindText } from './error-kinds/with-error-kinds';
export { withRefreshViews, type RefreshViewText } from './refresh-views/with-refresh-views';
export { withRetry } from './retry/with-retry';
export { provideStatefulView } from './setup/provide-stateful-view';
export { skeleton } from './skeleton/skeleton';
export type { ViewTransition } from './transitions/view-transition';
export { withFade } from './transitions/with-fade';
export { withTransition } from './transitions/with-transition';
export { withDefaultViews, type DefaultViewText } from './views/with-default-views';
