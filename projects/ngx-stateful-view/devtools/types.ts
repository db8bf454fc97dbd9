import type { ɵLoadRef as LoadRef, ɵStageRef as StageRef } from 'ngx-stateful-view';

/** One view or overlay. */
export interface Inspected {
  readonly load: LoadRef;
  readonly stage: StageRef;
  /** What the application has bound. */
  readonly source: () => unknown;
}
