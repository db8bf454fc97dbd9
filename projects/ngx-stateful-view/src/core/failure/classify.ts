import type { Failure } from '../config/load-ref';
import type { ErrorKind } from '../config/options';
import { isOffline } from '../support/lost-connection';
import { gotResponse, layersOf, statusOf } from './http';

export function classifyByStatus(error: unknown): ErrorKind | undefined {
  // A server that answers has been reached, whatever the browser thinks of its network.
  if (isOffline() && !gotResponse(error)) return 'offline';
  const status = statusOf(error);
  if (status === 401 || status === 403) return 'forbidden';
  if (status === 404 || status === 410) return 'notFound';
  if (status === 408 || status === 429) return 'temporary';
  if (status) return status >= 500 && status < 600 ? 'temporary' : undefined;

  const names = layersOf(error).map(({ name }) => name);
  // In WebKit, HttpClient's timeout over fetch arrives as an abort.
  if (names.includes('TimeoutError') || (status === 0 && names.includes('AbortError')))
    return 'temporary';
  return status === 0 ? 'offline' : undefined;
}

/** The failure's kind, also in an application without `withErrorKinds()`. */
export function kindOf(failure: Failure): ErrorKind | undefined {
  return 'kind' in failure ? failure.kind : classifyByStatus(failure.error);
}

/** Whether the same request may well succeed later. */
export function mayPass(kind: ErrorKind | undefined): boolean {
  return kind === 'offline' || kind === 'temporary';
}

/** The server has refused, or has nothing. */
export function isRefusal(kind: ErrorKind | undefined): boolean {
  return kind === 'forbidden' || kind === 'notFound';
}

/** Asking again cannot help. After a 401 it can, once the visitor has signed in. */
export function isFinal(kind: ErrorKind | undefined, error: unknown): boolean {
  return isRefusal(kind) && statusOf(error) !== 401;
}
