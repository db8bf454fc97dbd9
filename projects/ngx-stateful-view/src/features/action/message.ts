import { Injector, computed, untracked } from '@angular/core';
import type { Failure } from '../../core/config/load-ref';
import { layersOf, statusOf } from '../../core/failure/http';
import { isLostConnection, isOffline } from '../../core/support/lost-connection';
import { ACTION_ERROR, ACTION_UNCONFIRMED } from '../../core/text/english';
import { ErrorText, textReader, textsAt } from '../../core/text/text';
import { controlsOf } from '../../rendering/notice/controls';
import type { NoticeContent } from '../../rendering/notice/notice';

export type Message = string | null | undefined | ((error: unknown) => string | null | undefined);

/** Returns what gives the words of a failure, which are none if the application shows it itself. */
export function wordsAt(
  injector: Injector,
  message: Message,
): (failure: Failure) => (() => NoticeContent) | undefined {
  const textFor = textsAt(injector);
  const read = textReader(injector);
  return ({ error, kind }) => {
    const own = computed(() => read(message as ErrorText, error) as string | null | undefined);
    if (untracked(own) === null) return undefined;
    // The default says only what is known.
    const phrase = mayHaveHappened(error) ? ACTION_UNCONFIRMED : ACTION_ERROR;
    return () => ({ ...controlsOf(textFor), message: own() || textFor(phrase, error), kind });
  };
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
