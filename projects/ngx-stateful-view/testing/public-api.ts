export { StatefulNoticeHarness } from './stateful-notice-harness';
export { StatefulViewHarness, type StatefulViewHarnessFilters } from './stateful-view-harness';
