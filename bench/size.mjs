// Fails if an application ships a part of the library that it does not use.
import assert from 'node:assert/strict';
import { builtModules } from '../tools/lib/modules.mjs';
import { addedGzip, buildApp, initialScripts } from './build.mjs';

/** For each part, text that only it contains. */
const IN_STOCK = {
  'the built-in views': /Nothing here yet/,
  'the refresh views': /may be out of date/,
  'the texts of the kinds': /Check your network/,
  transitions: /["']leaving["']/,
  accessibility: /aria-busy/,
  'the scope': /alertdialog/,
  floating: /intersectionRect/,
  'the table of kits': /ion-toolbar/,
};
const ON_REQUEST = {
  withRetry: /Retry-After/,
  skeleton: /data-stateful-skeleton/,
  fromQuery: /errorUpdateCount/,
  fromState: /['"]fromState['"]/,
  loadEach: /['"]loadEach['"]/,
  combine: /['"]combine['"]/,
  trackedLoad: /['"]trackedLoad['"]/,
  action: /gone through/,
  overlays: /data-stateful-overlay/,
  "the machine's public API": /transitionTo/,
  'development messages': /is not a source|Known views|must be a|getItems/,
  'the devtools': /ngx-stateful-devtools/,
  'the other languages':
    /Reintentar|Actualisation|Riprova|Opnieuw|Carregando|閉じる|\\u9589|重试|\\u91CD/i,
  'server code': /serverTimeout of/,
};

const library = [...builtModules().values()].join('\n');
const unused = {
  bare: { ...IN_STOCK, ...ON_REQUEST },
  stock: ON_REQUEST,
  'stock-devtools': ON_REQUEST,
  'stock-german': ON_REQUEST,
  // The initial scripts, while the only view is in a lazy route.
  'lazy-stock': { ...ON_REQUEST, 'the directive': /statefulViewOnReload/, 'the core': /rekeyed/ },
};

for (const [name, parts] of Object.entries(unused)) {
  buildApp(`pages/${name}`);
  const script = initialScripts(`pages/${name}`).join('\n');
  for (const [part, pattern] of Object.entries(parts)) {
    assert.ok(pattern.test(library), `${pattern} no longer finds ${part} in the library.`);
    assert.ok(!pattern.test(script), `The bundle of "${name}" contains ${part}.`);
  }
}
const devtools = addedGzip('pages/stock-devtools', 'pages/stock');
assert.ok(devtools <= 150, `withDevtools() adds ${devtools} bytes to a production build.`);
console.log(`withDevtools() adds ${devtools} bytes.`);
assert.match(initialScripts('pages/stock-german').join(), /Erneut versuchen/);
console.log(`A language adds ${addedGzip('pages/stock-german', 'pages/stock')} bytes.`);
console.log('No unused part is shipped.');
