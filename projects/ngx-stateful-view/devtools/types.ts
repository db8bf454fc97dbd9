import type { ɵLoadRef as LoadRef, ɵOutletRef as OutletRef } from 'ngx-stateful-view';

/** One view or overlay. */
export interface Inspected {
  readonly load: LoadRef;
  readonly outlet: OutletRef;
  /** What the application has bound. */
  readonly source: () => unknown;
}
