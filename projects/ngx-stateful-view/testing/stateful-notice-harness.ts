import { MessageHarness } from './message-harness';

/** A harness for the notice that `withRefreshViews()` shows after a failed refresh. */
export class StatefulNoticeHarness extends MessageHarness {
  static hostSelector = '[data-stateful-notice]';
}
