import type { Injector } from '@angular/core';
import type { Change } from './facts';

export interface AnimationOption {
  /** `false` skips the transition for this change. */
  animated?: boolean;
}

/** Whoever shows a source, as the source sees them. */
export interface Audience {
  /** The facts have changed. */
  changed(): void;
  /** A signal has changed: poll the source when it suits. */
  wake(): void;
  /** Resolves when the views have caught up with the facts. */
  settled(options?: AnimationOption): Promise<unknown>;
}

/** Where a link writes. */
export interface Sink {
  readonly injector: Injector;
  readonly audience: Audience;
  readonly facts: Readonly<Change>;
  /** Content belongs to a key, so it outlives a change of the source's parameters. */
  readonly keyed: boolean;
  /** Forgets all facts. The audience learns of it with the next `apply()`. */
  drop(): void;
  /** `null` drops all facts. */
  apply(change: Change | null): void;
  succeed(value: unknown): void;
}

/** One connection to a source. It is made first and opened second, as opening may already emit. */
export interface Link {
  readonly canReload: boolean;
  open(): void;
  close(): void;
  /** Without this, a reload opens a new link. */
  reload?(): void;
  /** Without this, a cancel closes the link. */
  cancel?(keepState?: boolean): void;
  /** Reads a signal-based source now. */
  poll?(): void;
  /** The controller that this link mirrors. */
  readonly upstream?: unknown;
}

/** The run-time side of `AdaptedSource`. */
export interface Adapter {
  linkTo(sink: Sink): Link;
}
