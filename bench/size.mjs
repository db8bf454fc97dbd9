// Fails if the directive has grown, or if it ships something that the application does not use.
import assert from 'node:assert/strict';
import { addedGzip, buildApp, scriptOf } from './build.mjs';

/** Just above the current size. docs/performance.md has the goal, and what stands in its way. */
const LIMIT = 10_200;

/** Text that only the named part of the library contains. */
const UNUSED = {
  'the built-in views': 'Nothing here yet',
  transitions: 'prefers-reduced-motion',
  accessibility: 'aria-busy',
  fromQuery: 'fetchStatus',
  combine: 'flatMap',
  provideStatefulView: 'STATEFUL_VIEW_LAYERS',
  "the machine's public API": 'transitionTo',
  'development messages': 'is not a source|Known views|must be a|getItems',
  'server code': '"server"',
};

['none', 'stateful-view'].forEach(buildApp);
const script = scriptOf('stateful-view');
for (const [part, pattern] of Object.entries(UNUSED)) {
  assert.ok(!new RegExp(pattern).test(script), `The bundle contains ${part}.`);
}
const size = addedGzip('stateful-view');
assert.ok(size <= LIMIT, `The directive adds ${size} bytes gzip, and the limit is ${LIMIT}.`);
console.log(`The directive adds ${size} bytes gzip. The limit is ${LIMIT}.`);
