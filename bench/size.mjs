// Fails if an application ships a part of the library that it does not use.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { built } from '../tools/lib/pack.mjs';
import { buildApp, initialScripts } from './build.mjs';

/** For each part, text that only it contains. */
const IN_STOCK = {
  'the built-in views': /Nothing here yet/,
  'the refresh views': /may be out of date/,
  'error kinds': /Check your network/,
  'holding the height': /ngx-stateful-spacer/,
  transitions: /["']leaving["']/,
  accessibility: /aria-busy/,
  provideStatefulView: /STATEFUL_VIEW_LAYERS/,
};
const ON_REQUEST = {
  withRetry: /Retry-After/,
  skeleton: /data-stateful-skeleton/,
  fromQuery: /errorUpdateCount/,
  fromState: /\.reader\b/,
  loadEach: /\{\s*key\s*\}\s*=\s*this\.options|\{key:\w+\}=this\.options/,
  combine: /\.waitsForSibling\s*=[^=]/,
  "the machine's public API": /transitionTo/,
  'development messages': /is not a source|Known views|must be a|getItems/,
  'server code': /serverTimeout of/,
};

const library = readdirSync(join(built, 'fesm2022'))
  .filter((file) => file.endsWith('.mjs'))
  .map((file) => readFileSync(join(built, 'fesm2022', file), 'utf8'))
  .join('\n');
const unused = { bare: { ...IN_STOCK, ...ON_REQUEST }, stock: ON_REQUEST };

for (const [name, parts] of Object.entries(unused)) {
  buildApp(`pages/${name}`);
  const script = initialScripts(`pages/${name}`).join('\n');
  for (const [part, pattern] of Object.entries(parts)) {
    assert.ok(pattern.test(library), `${pattern} no longer finds ${part} in the library.`);
    assert.ok(!pattern.test(script), `The bundle of "${name}" contains ${part}.`);
  }
}
console.log('No unused part is shipped.');
