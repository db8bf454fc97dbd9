export { Result } from './result/result';
export { toResult } from './result/to-result';

export { combine } from './sources/combine';
export { fromQuery } from './sources/from-query';
export type { AdaptedSource, SourceError, SourceValue, StatefulSource } from './sources/source';

export type { ViewState } from './controller/decide';
export { stateful, type StatefulOptions } from './controller/stateful';
export { StatefulViewController } from './controller/stateful-view-controller';

export { createFlow, type Flow } from './machine/create-flow';
export type { Insets, Placeholder, PlaceholderOptions } from './machine/placeholder';
export { ViewStateMachine, type TransitionOptions } from './machine/view-state-machine';
export { ViewStateOutlet } from './dom/view-state-outlet';

export type { PlaceholderContext, StatefulViewContext } from './directive/context';
export { StatefulView } from './directive/stateful-view';
export { StatefulViewModule } from './directive/stateful-view-module';
export { StatefulViewPlaceholder } from './directive/stateful-view-placeholder';

export { STATEFUL_VIEW_DEFAULTS, type StatefulViewConfig } from './config/defaults';
export type { StatefulViewFeature } from './config/extensions';
export { provideStatefulView } from './config/provide-stateful-view';

export type { DefaultViewText } from './default-views/text';
export { withDefaultViews } from './default-views/with-default-views';
export type { ViewTransition } from './transitions/view-transition';
export { withFade } from './transitions/with-fade';
export { withTransition } from './transitions/with-transition';
