/** Chooses the words of a failed write. They say only what is known. */
import type { Failure } from '../../core/config/load-ref';
import { needsSignIn } from '../../core/failure/classify';
import * as http from '../../core/failure/http';
import { isProgrammingError } from '../../core/load/reporter';
import { isOffline } from '../../core/support/environment';
import { messageOf } from '../../core/support/values';
import * as english from '../../core/text/english';
import type { TextFor } from '../../core/text/text';

/** In characters, for each part of a line. */
const LONGEST = 300;

export interface Facts extends Failure {
  readonly message: string | null | undefined;
  /** The message was made for this very error. */
  readonly standsAlone: boolean;
  readonly wasOffline: boolean;
  reasons(): string[];
}

export function linesFor(facts: Facts, textFor: TextFor): string[] {
  const { error, message } = facts;
  if (message && facts.standsAlone) return [message];
  const neverLeft = facts.wasOffline && !http.gotResponse(error) && !isBug(error);
  const isUnconfirmed = !neverLeft && mayHaveHappened(error);
  const first = isUnconfirmed ? textFor(english.ACTION_UNCONFIRMED, error) : message;
  // Without a response, HttpClient holds the browser's own words where the body would be.
  const reasons = neverLeft || http.statusOf(error) === 0 ? [] : facts.reasons();
  let cause = [...new Set(reasons)].filter((one) => one && one !== first).join('\n');
  if (neverLeft) cause = textFor(english.ACTION_OFFLINE, error);
  else if (!isUnconfirmed) cause ||= textOfKind(facts, textFor);
  const lines = [first ?? '', cause].filter(Boolean);
  return lines.length ? lines : [textFor(english.ACTION_ERROR, error)];
}

export function cut(text: string): string {
  // The last character may be half of an emoji.
  return text.length > LONGEST ? text.slice(0, LONGEST - 1).replace(/\p{Cs}?$/u, '…') : text;
}

/** HttpClient reports a body that it could not turn into JSON as a lost connection. */
export function isBug(error: unknown): boolean {
  const isBadBody = (layer: unknown): boolean =>
    isProgrammingError(layer) && /circular|cyclic|BigInt/i.test(messageOf(layer));
  return isProgrammingError(error) || http.layersOf(error).some(isBadBody);
}

/** No response came, only that of a gateway which has had none itself, or one that cannot be read. */
function mayHaveHappened(error: unknown): boolean {
  const status = http.statusOf(error);
  if (status) return status < 300 || status === 502 || http.isTimeout(error);
  const names = http.layersOf(error).map(({ name }) => name);
  // That is how json() fails on a reply without a body.
  if (names.includes('SyntaxError')) return true;
  const wasCutShort = names.includes('AbortError') || http.isTimeout(error);
  return !isBug(error) && (wasCutShort || http.isLostConnection(error) || isOffline());
}

/** A kind falls back on the application's `error`, which speaks of a load. */
function textOfKind({ error, kind }: Failure, textFor: TextFor): string {
  if (!kind) return '';
  const text = textFor(
    needsSignIn(kind, error) ? english.UNAUTHORIZED : english.KINDS[kind],
    error,
  );
  return text === textFor(english.ERROR, error) ? '' : text;
}
