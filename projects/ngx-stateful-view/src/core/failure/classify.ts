import type { Classify } from '../config/features';
import type { ErrorKind } from '../config/options';
import { isOffline } from '../support/environment';
import { gotResponse, isLostConnection, isTimeout, statusOf } from './http';

/** The application's `classify` comes first. */
export function kindOf(error: unknown, classify: Classify | null): ErrorKind | undefined {
  const own = classify?.(error);
  if (own !== undefined) return own ?? undefined;
  try {
    return kindByStatus(error);
  } catch {
    // Anything can be thrown, also an object that throws when it is read.
    return undefined;
  }
}

function kindByStatus(error: unknown): ErrorKind | undefined {
  // A server that answers has been reached, whatever the browser thinks of its network.
  if (isOffline() && !gotResponse(error)) return 'offline';
  const status = statusOf(error);
  if (status === 401 || status === 403) return 'forbidden';
  if (status === 404 || status === 410) return 'notFound';
  if (status === 408 || status === 429) return 'temporary';
  if (status) return status >= 500 && status < 600 ? 'temporary' : undefined;
  if (isTimeout(error)) return 'temporary';
  return isLostConnection(error) ? 'offline' : undefined;
}

/** Whether the same request may well succeed later. */
export function mayPass(kind: ErrorKind | undefined): boolean {
  return kind === 'offline' || kind === 'temporary';
}

/** The server has refused, or has nothing, so what it gave earlier must not stay on screen. */
export function dropsContent(kind: ErrorKind | undefined): boolean {
  return kind === 'forbidden' || kind === 'notFound';
}

/** Whether the visitor only has to sign in. */
export function needsSignIn(kind: ErrorKind | undefined, error: unknown): boolean {
  return kind === 'forbidden' && statusOf(error) === 401;
}

/** Asking again cannot help. */
export function isFinal(kind: ErrorKind | undefined, error: unknown): boolean {
  return dropsContent(kind) && !needsSignIn(kind, error);
}
