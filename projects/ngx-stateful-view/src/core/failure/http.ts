import { isOffline } from '../support/lost-connection';

/** Where clients keep the response or the cause: axios and ky, Apollo, the standard, HttpClient. */
const NESTED = ['response', 'networkError', 'cause', 'error'];

/** The error and all that it holds, nearest first. */
export function layersOf(error: unknown): Record<string, unknown>[] {
  const layers = new Set([Object(error)]);
  // A set visits what is added meanwhile, and a circle of causes only once.
  for (const layer of layers) {
    for (const name of NESTED) {
      if (typeof layer[name] === 'object' && layer[name] && layers.size < 20)
        layers.add(layer[name]);
    }
  }
  return [...layers];
}

/** Angular's service worker makes up a 504 for a request that it could not send. */
export function gotResponse(error: unknown): boolean {
  const status = statusOf(error);
  return !!status && !(status === 504 && isOffline());
}

export function statusOf(error: unknown): number | undefined {
  const statuses = layersOf(error).flatMap(({ status, statusCode }) => [status, statusCode]);
  return statuses.find((status) => typeof status === 'number');
}
