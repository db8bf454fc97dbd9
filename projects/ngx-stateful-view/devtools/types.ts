import type { StatefulViewFeature } from 'ngx-stateful-view';

// The main entry point does not export its plug-in types, as applications have no use for them.
type Inspector = NonNullable<ReturnType<StatefulViewFeature['ɵextend']>['inspector']>;

export type LoadRef = Parameters<Inspector>[0];
export type StageRef = Parameters<Inspector>[1];
export type LoadEvent = Parameters<LoadRef['force']>[0][number];
export type Failure = NonNullable<LoadRef['facts']['failure']>;

/** One view or overlay. */
export interface Inspected {
  readonly load: LoadRef;
  readonly stage: StageRef;
  /** What the application has bound. */
  readonly source: () => unknown;
}
