import { DISMISS, RETRY, RETRYING } from '../../core/text/english';
import type { Text, TextFor } from '../../core/text/text';
import type { NoticeContent } from './notice';

/** The words that the notices of a failed refresh and of an outage have in common. */
export interface NoticeText {
  retry?: Text;
  /** In place of `retry`, while that runs. */
  retrying?: Text;
  /** The name of the control that closes the notice. */
  dismiss?: Text;
}

export function controlsOf(textFor: TextFor, hasRetry = false, isRetrying = false): NoticeContent {
  const retry = hasRetry ? textFor(isRetrying ? RETRYING : RETRY) : undefined;
  return { retry, isRetrying, dismiss: textFor(DISMISS) };
}
