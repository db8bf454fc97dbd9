import { DISMISS, RETRY, RETRYING } from '../../core/text/english';
import type { TextFor } from '../../core/text/text';
import type { NoticeContent } from './notice';

export function controlsOf(textFor: TextFor, hasRetry = false, isRetrying = false): NoticeContent {
  const retry = hasRetry ? textFor(isRetrying ? RETRYING : RETRY) : undefined;
  return { retry, isRetrying, dismiss: textFor(DISMISS) };
}
