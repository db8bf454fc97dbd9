export { StatefulViewHarness, type StatefulViewHarnessFilters } from './stateful-view-harness';
