import { InjectionToken } from '@angular/core';

/** A signal or a function is read again when it may have changed. `undefined` gives the English. */
export type Text = string | (() => string | undefined);

/** A function is the way to show something of the error itself. Its result is shown as text. */
export type ErrorText = string | ((error: unknown) => string | undefined);

/** What screen readers hear in place of the words on screen. An empty string is silent. */
interface Announcements {
  loading?: Text;
  empty?: Text;
  error?: Text;
  refreshFailed?: Text;
}

/** Every text of every feature. */
export interface StatefulViewText {
  loading?: Text;
  empty?: Text;
  error?: ErrorText;
  retry?: Text;

  offline?: ErrorText;
  /** In place of `offline`, while the browser has a network. */
  unreachable?: ErrorText;
  temporary?: ErrorText;
  forbidden?: ErrorText;
  /** In place of `forbidden`, for a 401. */
  unauthorized?: ErrorText;
  notFound?: ErrorText;

  /** The name of the progress bar, for assistive technology. */
  refreshing?: Text;
  refreshError?: ErrorText;
  /** In place of `refreshError`, when there is no connection. */
  refreshOffline?: ErrorText;
  /** In place of `refreshError`, when a request fails after it has given a value. */
  incomplete?: ErrorText;
  /** In place of `retry` in a notice, while that runs. */
  retrying?: Text;
  /** The name of the control that closes a notice. */
  dismiss?: Text;

  /** The message of an outage. By default, it is `offline` or `temporary`. */
  outage?: ErrorText;
  /** What a built-in error view says during an outage. */
  quiet?: Text;

  /** The failure of an `action()` that has no `message`. */
  actionError?: ErrorText;
  /** In place of `actionError`, when no answer came, so that the write may have happened. */
  actionUnconfirmed?: ErrorText;
  /** In place of `actionError`, when a run was not sent because another was under way. */
  actionBusy?: ErrorText;

  /** Needed only where no view has words, or with `withAccessibility({ fromView: false })`. */
  announcements?: Announcements;
}

export const TEXTS = /* @__PURE__ */ new InjectionToken<StatefulViewText>('');
