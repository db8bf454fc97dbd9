/** Reads what the common clients leave in an error, however deep the application has wrapped it. */
import { isOffline } from '../support/environment';
import { messageOf } from '../support/values';

/** Where axios and ky, Apollo, Supabase, the standard and HttpClient keep a response or a cause. */
const NESTED = ['response', 'networkError', 'context', 'originalError', 'cause', 'error'];

/** The statuses that the names of gRPC's codes stand for, as Firebase has them. */
const GRPC = /* @__PURE__ */ new Map([
  ['unauthenticated', 401],
  ['permission-denied', 403],
  ['not-found', 404],
  ['resource-exhausted', 429],
  ['internal', 500],
  // A client says these by itself too, when it has had no answer.
  ['unavailable', 504],
  ['deadline-exceeded', 504],
]);

/** How Chromium, WebKit, Node and Firefox word it. No field of the error tells it from a bug. */
const FETCH_FAILED = /^(Failed to fetch|network error|Load failed|fetch failed|NetworkError)/;
/** apollo-angular keeps only the message of an `HttpErrorResponse` that has the status 0. */
const STATUS_0 = /^Http failure response for .*: 0\b/;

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

export function statusOf(error: unknown): number | undefined {
  const layers = layersOf(error);
  const statuses = layers.flatMap(({ status, statusCode }) => [status, statusCode]);
  return [...statuses, ...layers.map(grpcStatusOf)].find((status) => typeof status === 'number');
}

/** The name may have a prefix, or capitals, as in `functions/not-found` and `NOT_FOUND`. */
function grpcStatusOf({ code }: Record<string, unknown>): number | undefined {
  if (typeof code !== 'string') return undefined;
  return GRPC.get(
    code
      .replace(/^\w+\//, '')
      .replace('_', '-')
      .toLowerCase(),
  );
}

/** Angular's service worker makes up a 504 for a request that it could not send. */
export function gotResponse(error: unknown): boolean {
  const status = statusOf(error);
  return !!status && !(status === 504 && isOffline());
}

/** Whether the client or a gateway has given up waiting for the reply. */
export function isTimeout(error: unknown): boolean {
  const status = statusOf(error);
  if (status) return status === 504 || status === 524;
  return layersOf(error).some((layer) => {
    // Supabase keeps an error's name only at the start of a message.
    const isNamed = (name: string): boolean =>
      layer['name'] === name || messageOf(layer).startsWith(`${name}:`);
    // In WebKit, the timeout of a fetch arrives as an abort. axios has codes for it.
    return (
      isNamed('TimeoutError') ||
      (isNamed('AbortError') && status === 0) ||
      layer['code'] === 'ECONNABORTED' ||
      layer['code'] === 'ETIMEDOUT'
    );
  });
}

/** Whether the request has ended without a response. */
export function isLostConnection(error: unknown): boolean {
  const status = statusOf(error);
  if (status !== undefined) return status === 0;
  return layersOf(error).some(
    (layer) =>
      (layer['name'] === 'TypeError' && FETCH_FAILED.test(messageOf(layer))) ||
      layer['code'] === 'ERR_NETWORK' ||
      STATUS_0.test(messageOf(layer)),
  );
}
