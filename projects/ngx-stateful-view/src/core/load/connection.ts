import type { Cause } from '../config/features';

/** A load's line to one source. It is made first and opened second, as opening may already emit. */
export interface Connection {
  readonly canReload: boolean;
  /** The source sees to its own retries. */
  readonly retriesItself?: boolean;
  open(): void;
  close(): void;
  /** Without this, a reload opens a new connection. */
  reload?(cause: Cause): void;
  /** Gives up the request. Without this, that closes the connection. */
  stop?(keepState?: boolean): void;
  /** Reads a source that does not push its changes. */
  poll?(): void;
  /** Returns true if it has taken `source` as the next state of its own. */
  continueWith?(source: unknown): boolean;
}
