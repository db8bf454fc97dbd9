import { MessageHarness } from './message-harness';

/** A harness for the built-in notice of a failed refresh, or a line of the stack of failed writes. */
export class StatefulNoticeHarness extends MessageHarness {
  static hostSelector = '[data-stateful-notice]';
}
