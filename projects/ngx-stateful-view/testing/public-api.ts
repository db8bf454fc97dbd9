export { StatefulNoticeHarness } from './stateful-notice-harness';
export { StatefulViewHarness, type StatefulViewHarnessFilters } from './stateful-view-harness';
export { StatefulOutageHarness } from './stateful-outage-harness';
export { StatefulOverlayHarness } from './stateful-overlay-harness';
