import type { Cause, LoadRef, Round } from '../config/load-ref';

/** How a shared controller has judged, for those of its views that have no say of their own. */
export interface SharedVerdict {
  readonly hasContent: boolean | undefined;
  /** That is the verdict of the application's own test. */
  readonly isTested: boolean;
  readonly steady: boolean | undefined;
}

/** A load's line to one source. It is made first and opened second, as opening may already emit. */
export interface Connection {
  readonly canReload: boolean;
  /** The source, or the loads inside it, see to their own retries. */
  readonly retriesItself?: boolean;
  /** Opening subscribes to a stream of the application's, which may follow the route. */
  readonly mayReadRoute?: boolean;
  /** Subscribing again has only replayed the last error, as a store or `shareReplay()` does. */
  readonly replaysError?: boolean;
  /** It could reload until its request had completed. */
  readonly isSpent?: boolean;
  /** The loads of a combination's parts. */
  readonly parts?: readonly LoadRef[];
  /** The load of a shared controller. */
  readonly upstream?: LoadRef;
  readonly sharedVerdict?: SharedVerdict;
  open(): void;
  close(): void;
  /** Without this, a reload opens a new connection. */
  reload?(cause: Cause, round?: Round): void;
  /** Whether making the source anew would do as well as `reload()`. Without this, it would not. */
  canBeRemade?(cause: Cause): boolean;
  /** Gives up the request. Without this, that closes the connection. */
  stop?(keepState?: boolean): void;
  /** Passes a reset on to the loads inside it. Without this, a reset only stops it. */
  reset?(): void;
  /** Passes an edited value on to the loads inside it. */
  edit?(value: unknown): void;
  /** Reads a source that does not push its changes. */
  poll?(): void;
  /** Returns true if it has taken `source` as the next state of its own. */
  continueWith?(source: unknown): boolean;
}
