import type { StatefulViewFeature } from 'ngx-stateful-view';

// The main entry point does not export its plug-in types, as applications have no use for them.
export type Extensions = ReturnType<StatefulViewFeature['ɵextend']>;
type CreateAssistant = NonNullable<Extensions['accessibility']>;

export type StageRef = Parameters<CreateAssistant>[0];
export type AccessibilityHooks = ReturnType<CreateAssistant>;
export type Situation = Parameters<AccessibilityHooks['checked']>[2];
export type Failure = NonNullable<NonNullable<Situation>['failure']>;
