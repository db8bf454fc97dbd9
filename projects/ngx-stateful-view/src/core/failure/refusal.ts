/** Reads the replies of clients that do not throw: `fetch`, Supabase, openapi-fetch and Apollo. */
import { isNullish, isPlainObject } from '../support/values';

/** An object with any other key is the application's own record. */
const CLIENT_KEYS = [
  ...['data', 'error', 'errors', 'extensions', 'request', 'response', 'headers'],
  ...['count', 'status', 'statusText', 'success'],
  ...['loading', 'networkStatus', 'dataState', 'partial'],
];

/** Whether a value only says that the request has failed. */
export function isRefusal(value: unknown): boolean {
  if (!isEnvelope(value)) return isFailedResponse(value);
  const { data, error, errors, response } = value;
  const hasError = !!error || Object.keys(errors ?? {}).length > 0;
  return isFailedResponse(response) || (hasError && isBlank(data));
}

/** Whether a value only says that the request is under way, as the first of Apollo's does. */
export function isPending(value: unknown): boolean {
  return isEnvelope(value) && value['loading'] === true && isNullish(value['data']);
}

export function isEnvelope(value: unknown): value is Record<string, unknown> {
  return (
    isPlainObject(value) &&
    // Supabase's sign-out has no `data`. A record from a server can hold no `Error`.
    ('data' in value || 'response' in value || value['error'] instanceof Error) &&
    Object.keys(value).every((key) => CLIENT_KEYS.includes(key))
  );
}

function isFailedResponse(value: unknown): boolean {
  // The name also finds one of another realm, or of a polyfill.
  const isResponse = Object.prototype.toString.call(value) === '[object Response]';
  return isResponse && (value as Response).status >= 400;
}

function isBlank(data: unknown): boolean {
  const hasFields = isPlainObject(data) || Array.isArray(data);
  return hasFields ? Object.values(data).every(isNullish) : isNullish(data);
}
