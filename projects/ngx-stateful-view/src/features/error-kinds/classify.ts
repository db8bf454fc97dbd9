import type { ErrorKind } from '../../core/config/options';
import { responseOf } from './http';

export function classifyByStatus(error: unknown): ErrorKind | undefined {
  const status = responseOf(error)?.status ?? NaN;
  // A server that refuses has been reached, whatever the browser thinks of its network.
  if (status === 401 || status === 403) return 'forbidden';
  if (status === 404 || status === 410) return 'notFound';
  if (status === 0 || globalThis.navigator?.onLine === false) return 'offline';
  return status === 408 || status === 429 || (status >= 500 && status < 600)
    ? 'temporary'
    : undefined;
}
