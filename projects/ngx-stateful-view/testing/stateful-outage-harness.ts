import { MessageHarness } from './message-harness';

/**
 * A harness for the notice that `withScope()` shows in an outage. That stands at the end of the
 * page, so get it from the document's root loader.
 */
export class StatefulOutageHarness extends MessageHarness {
  static hostSelector = '[data-stateful-outage]';
}
