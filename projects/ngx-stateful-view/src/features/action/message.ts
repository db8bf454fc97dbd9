import type { Failure } from '../../core/config/load-ref';
import { isLostConnection, isOffline } from '../../core/support/lost-connection';
import { layersOf, statusOf } from '../../core/failure/http';
import type { TextFor } from '../../core/text/text';

export type Message = string | null | undefined | ((error: unknown) => string | null | undefined);

/** The words for a failure that has none of the application's. They say only what is known. */
export function defaultWords({ error }: Failure, textFor: TextFor): string {
  if (!mayHaveHappened(error)) return textFor(['actionError'], error) ?? 'That did not work.';
  const own = textFor(['actionUnconfirmed', 'actionError'], error);
  return own ?? 'No answer came, so this may or may not have gone through.';
}

/** No response came, or only that of a gateway which has had none itself. */
function mayHaveHappened(error: unknown): boolean {
  const status = statusOf(error);
  if (status !== undefined) return [0, 502, 504].includes(status);
  const wasCutShort = layersOf(error).some(
    ({ name }) => name === 'TimeoutError' || name === 'AbortError',
  );
  return wasCutShort || isLostConnection(error) || isOffline();
}
