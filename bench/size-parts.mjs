// Shows what each part of the directive weighs, by cutting it out of the built library.
// The cut libraries do not work. They are only bundled and weighed.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { built } from '../tools/lib/pack.mjs';
import { addedGzip, buildApp } from './build.mjs';
import { kB, printTable } from './table.mjs';

const LIBRARY = join(built, 'fesm2022/ngx-stateful-view.mjs');
const CONTROLLER_API = 'state value error loading canReload startLoading endLoading show reset';
const CONTROLLER_HELPERS = 'linkTo settled #signal #driven #applyAndSettle';

/** A function, which is emptied, or `Class.member`, which is removed. */
const PARTS = {
  'Signals and resources, with `effect`': ['follow', 'linkResource', 'rootEffect'],
  '`inject(StatefulViewController)` in the content': ['StatefulView.providers'],
  Hydration: ['startHandover'],
  "The controller's public API": `${CONTROLLER_API} ${CONTROLLER_HELPERS}`
    .split(' ')
    .map((member) => `StatefulViewController.${member}`),
  Insets: ['cover'],
  Timers: ['startTimer'],
};

function nameOf(node) {
  if (ts.isFunctionDeclaration(node)) return node.name.text;
  const isProviders = ts.isPropertyAssignment(node) && node.name.getText() === 'providers';
  if (!isProviders && !ts.isClassElement(node)) return undefined;
  return `${ts.findAncestor(node, ts.isClassDeclaration)?.name.text}.${node.name?.getText()}`;
}

function without(code, names) {
  const found = [];
  (function visit(node) {
    if (names.includes(nameOf(node))) found.unshift(node);
    else ts.forEachChild(node, visit);
  })(ts.createSourceFile(LIBRARY, code, ts.ScriptTarget.Latest, true));
  const missing = names.find((name) => !found.some((node) => nameOf(node) === name));
  if (missing) throw new Error(`The library has no ${missing}.`);

  return found.reduce((rest, node) => {
    const stub = ts.isFunctionDeclaration(node) ? `function ${node.name.text}() {}` : '';
    // A property takes its comma with it.
    return rest.slice(0, node.pos) + stub + rest.slice(node.end).replace(/^,/, '');
  }, code);
}

const code = readFileSync(LIBRARY, 'utf8');
function sizeWithout(names) {
  writeFileSync(LIBRARY, without(code, names));
  buildApp('stateful-view');
  return addedGzip('stateful-view');
}

buildApp('none');
try {
  const parts = Object.entries(PARTS).map(([part, names]) => [part, sizeWithout(names)]);
  const rest = sizeWithout(Object.values(PARTS).flat());
  const whole = sizeWithout([]);
  printTable(
    ['Part', 'Gzip'],
    [
      ...parts.map(([part, size]) => [part, kB(whole - size)]),
      ['What is left without them all', kB(rest)],
    ],
  );
} finally {
  writeFileSync(LIBRARY, code);
}
