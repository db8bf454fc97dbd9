/** Finds the server's own words in the body of a 4xx, whichever client has brought it. */
import { layersOf, statusOf } from './http';

/** Markup, or HttpClient's own message with the request's address in it. */
const UNFIT = /<\/?[a-z][a-z\d]*[\s/>]|<[!?]|^Http failure/i;
/** Names of a list of errors that belongs to no field. */
const GENERAL = /^(errors?|detail|message|base|non_field_errors|__all__|\$?)$/;
/** In characters. A longer text is hardly a sentence for the visitor. */
const SHORT = 300;

const bodies = /* @__PURE__ */ new WeakMap<object, string>();

function isClientError(error: unknown): boolean {
  return /^4\d\d$/.test(`${statusOf(error)}`);
}

/** The body of `fetch`'s response has to be awaited. A copy is read, so the application still can. */
export function readBody(error: unknown): Promise<unknown> | undefined {
  const response = layersOf(error).find((layer) => layer['bodyUsed'] === false);
  if (!response || !isClientError(error)) return undefined;
  const read = async (): Promise<unknown> =>
    bodies.set(response, await (response as unknown as Response).clone().text());
  return read().catch(() => undefined);
}

export function reasonsIn(error: unknown): string[] {
  if (!isClientError(error)) return [];
  const body = bodyIn(layersOf(error));
  if (typeof body !== 'string') return wordsIn(body);
  try {
    return wordsIn(JSON.parse(body));
  } catch {
    return body.length <= SHORT ? wordsIn(body) : [];
  }
}

function bodyIn(layers: Record<string, unknown>[]): unknown {
  // The message of a client's own error is not the server's.
  const isClients = (one: unknown): boolean =>
    'headers' in Object(one) || 'response' in Object(one);
  return [
    ...layers.map((layer) => bodies.get(layer)),
    // They are those of Apollo, HttpClient and Supabase, and axios.
    ...layers.map((layer) => layer['bodyText'] ?? layer['error'] ?? layer['data']),
    // An interceptor has rethrown `{ ...body, status }`. The copy lacks an `Error`'s own message.
    { ...layers[0] },
  ].find((one) => one && !isClients(one));
}

function wordsIn(part: unknown, isByField = false): string[] {
  if (typeof part === 'string') return part.trim() && !UNFIT.test(part) ? [part] : [];
  if (!part || typeof part !== 'object') return [];
  if (Array.isArray(part)) return part.flatMap((item) => wordsIn(item));
  const fields = Object.entries(part);
  if (isByField || fields.every(([, list]) => Array.isArray(list))) {
    return fields.flatMap(([name, list]) => wordsIn(list).map((words) => withField(name, words)));
  }
  const { errors, detail, message, msg, error } = part as Record<string, unknown>;
  const found = [errors, detail, message, msg, error].map((one) => wordsIn(one, one === errors));
  return found.find((words) => words.length) ?? [];
}

/** "Can't be blank" says nothing without its field. */
function withField(name: string, words: string): string {
  const isClear = GENERAL.test(name) || words.toLowerCase().includes(name.toLowerCase());
  return isClear ? words : `${name}: ${words}`;
}
