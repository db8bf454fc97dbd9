import { Injector, computed, isSignal, untracked } from '@angular/core';
import type { Failure } from '../../core/config/load-ref';
import { gotResponse, isLostConnection, layersOf, statusOf } from '../../core/failure/http';
import { isProgrammingError } from '../../core/load/reporter';
import { isOffline } from '../../core/support/environment';
import { attempt, readerFor } from '../../core/support/user-code';
import { ACTION_ERROR, ACTION_OFFLINE, ACTION_UNCONFIRMED } from '../../core/text/english';
import { TextFor, textsAt } from '../../core/text/text';
import { controlsOf } from '../../rendering/notice/controls';
import type { NoticeContent } from '../../rendering/notice/notice';
import type { ActionsOptions } from './with-actions';

export type Message = string | null | undefined | ((error: unknown) => string | null | undefined);

/** What was known as a run began. */
export interface Start {
  readonly message: Message;
  readonly wasOffline: boolean;
}

/** Chooses the words of an action's failures. They say only what is known. */
export class Messages {
  readonly #textFor: TextFor;

  /** `injector` is the action's own, and `application` outlives that. */
  constructor(
    injector: Injector,
    private readonly application: Injector,
    private readonly settings: ActionsOptions | undefined,
  ) {
    this.#textFor = textsAt(injector, application);
  }

  /** A signal may name the record, so it has to be read before another owner takes its place. */
  start(message: Message, hasOwner: boolean): Start {
    const words =
      hasOwner && isSignal(message) ? attempt(this.application, message as () => string) : message;
    return { message: words, wasOffline: isOffline() };
  }

  /** There are none if the application shows the failure itself, unless it `mustTell`. */
  contentOf(
    { error, kind }: Failure,
    start: Start,
    mustTell: boolean,
  ): (() => NoticeContent) | undefined {
    const { message } = start;
    const textFor = this.#textFor;
    const read = readerFor(this.application);
    const own = computed(() => read(message, error));
    if (untracked(own) === null && !mustTell) return undefined;

    const isUnsent =
      !!this.settings && start.wasOffline && !gotResponse(error) && !isProgrammingError(error);
    const isUnconfirmed = !isUnsent && mayHaveHappened(error);
    const standsAlone = !this.settings || (typeof message === 'function' && !isSignal(message));
    const reasons = isUnsent || (standsAlone && untracked(own)) ? [] : this.#reasonsFor(error);
    const lines = (): string[] => {
      const words = own();
      if (words && standsAlone) return [words];
      const first = isUnconfirmed ? textFor(ACTION_UNCONFIRMED, error) : words;
      const cause = isUnsent ? [textFor(ACTION_OFFLINE, error)] : reasons;
      return [...new Set([first ?? '', ...cause])].filter(Boolean);
    };
    return () => ({
      ...controlsOf(textFor),
      message: lines().join('\n') || textFor(ACTION_ERROR, error),
      kind,
    });
  }

  #reasonsFor(error: unknown): string[] {
    // Without a response, HttpClient holds the browser's own words where the body would be.
    if (statusOf(error) === 0) return [];
    const given = [attempt(this.application, () => this.settings?.reason?.(error))].flat();
    return given.filter((one) => typeof one === 'string').map((one) => one.trim());
  }
}

/** No response came, only that of a gateway which has had none itself, or one that cannot be read. */
function mayHaveHappened(error: unknown): boolean {
  const status = statusOf(error);
  if (status !== undefined)
    return [0, 502, 504].includes(status) || (status >= 200 && status < 300);
  const wasCutShort = layersOf(error).some(
    ({ name }) => name === 'TimeoutError' || name === 'AbortError',
  );
  return wasCutShort || isLostConnection(error) || isOffline();
}
