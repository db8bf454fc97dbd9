import type { Cause } from '../config/features';
import type { ErrorKind } from '../config/options';

/** One failed load. Every view of a shared source sees the same object, so it is reported once. */
export interface Failure {
  readonly error: unknown;
  kind?: ErrorKind;
  /** It ended an attempt that ran behind the scenes. */
  retried?: boolean;
  /** The callbacks that have received it. */
  told?: unknown[];
  /** An `onError` is among them. */
  caught?: boolean;
  /** A view shows it. */
  shown?: boolean;
  /** A load has taken on the duty to pass it to `ErrorHandler`, if that is due. */
  claimed?: boolean;
}

/** What a source tells its load. A fact that is left out stays as it is. */
export interface Report {
  /** It counts as a new arrival, even if it is the same object again. */
  value?: unknown;
  loading?: boolean;
  ended?: boolean;
  failure?: Failure | undefined;
  custom?: string | undefined;
  cause?: Cause | undefined;
  /** How a shared controller has judged, for those of its views that have no say of their own. */
  shared?: { readonly hasContent?: boolean; readonly steady?: boolean };
}

export const LOADING: Report = { loading: true, custom: undefined };

/** A load ended well, but brought no new value. */
export const ENDED: Report = { loading: false, ended: true, failure: undefined, custom: undefined };

export function succeeded(value: unknown, loading = false): Report {
  return { value, loading, ended: true, failure: undefined, custom: undefined };
}

export function failed(error: unknown): Report {
  return { loading: false, ended: true, failure: { error }, custom: undefined };
}
