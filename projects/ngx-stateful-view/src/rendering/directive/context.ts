import type { ErrorKind, ViewState } from '../../core/config/options';

interface CommonContext<E> {
  readonly state: ViewState;
  /** Whether a load is under way. In the content template, that is a refresh. */
  readonly loading: boolean;
  /** The last failure, until a load succeeds or the content is dropped. */
  readonly error: E | undefined;
  /** The kind of that failure. */
  readonly errorKind?: ErrorKind;
  /** The notice of an outage speaks for that failure, under `withScope()`. */
  readonly outage?: boolean;
  readonly canReload: boolean;
  readonly reload: () => void;
  readonly cancel: () => void;
}

/** The context of the content template. */
export interface StatefulViewContext<T, E = unknown> extends CommonContext<E> {
  readonly $implicit: NonNullable<T>;
  /** What `as` reads. */
  readonly statefulView: NonNullable<T>;
}

/** The context of a placeholder template. */
export interface PlaceholderContext<E = unknown> extends CommonContext<E> {
  /** The error, in the error template. */
  readonly $implicit: E;
}
