// Holds the built package to the declarations of each release, which are in api/<version>/.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { built } from '../lib/pack.mjs';
import { root } from '../lib/run.mjs';
import { compile } from './compile.mjs';

const SAMPLES = `
  import { Signal } from '@angular/core';
  import { Observable } from 'rxjs';
  type Wine = { name: string };
  type Source = Observable<Was.Result<Wine, { code: number }>>;
  type Query = { status: Signal<'error'>; fetchStatus: Signal<'idle'>; data: Signal<Wine>;
    error: Signal<Error>; errorUpdateCount: Signal<number>; refetch(): void };
  declare function fits<To, From extends To>(): void;`;

/** Generic types do not relate to each other, so they are compared with these arguments. */
const ARGUMENTS = {
  action: '[Wine], Wine',
  ActionOptions: '[Wine]',
  StatefulAction: '[Wine]',
  combine: '{ a: Source }',
  createFlow: "{ a: { go: 'a' } }",
  fromQuery: 'Query',
  fromState: '{ value: Wine; loading: boolean }',
  loadEach: 'number, Source',
  Flow: "'a', 'go'",
};

/** Options that take more than they did. Only a program that reads one back could notice. */
const WIDENED = [
  ['inline?: boolean;', "inline?: boolean | 'icon';"],
  ['view?: PlaceholderView | null;', 'view?: PlaceholderView | string | null;'],
  ['type Placeholder = PlaceholderView |', 'type Placeholder = PlaceholderView | string |'],
];

function argumentsOf(name, text) {
  const first = new RegExp(`(?:class|function|interface|type) ${name}<(?:const )?(\\w+)`).exec(
    text,
  );
  return first ? `<${ARGUMENTS[name] ?? (first[1] === 'S' ? 'Source' : 'Wine')}>` : '';
}

/** What only the other entry points import. */
const PRIVATE = /\w+ as ɵ\w+/g;

const exportsOf = (text, kind) =>
  new RegExp(`^export ${kind}\\{(.*)\\}`, 'm').exec(text)?.[1].replace(PRIVATE, '').match(/\w+/g) ??
  [];

/** Two files that compile only if today's package satisfies the declarations in `text`. */
function programFor(id, entry, text) {
  // What is opaque to users is today's wherever it is referred to. `WasX` is the old class itself.
  const classes = [...text.matchAll(/^declare class (\w+)/gm)].map(([, name]) => name);
  const opaque = [...classes, ...(text.match(/(?<=^interface )StatefulViewFeature/m) ?? [])];
  // Only `action()` can make an action, so nobody relies on the member that links it to an overlay.
  const link = /^interface (HasWrite|HasLink) \{.*?^\}/ms;
  const was = [
    `import { ${opaque.join(', ')} } from '${entry}';`,
    WIDENED.reduce((all, [was, now]) => all.replaceAll(was, now), text)
      .replace(/^ +(#private|private .*);\n/gm, '')
      .replace(link, `type $1 = Pick<import('${entry}').StatefulAction, 'ɵlink'>;`)
      .replace(/^declare class /gm, 'export declare class Was')
      .replace(/^interface StatefulViewFeature /m, 'interface WasStatefulViewFeature '),
  ];

  const checks = [];
  for (const name of exportsOf(text, 'type ')) {
    const [old, now] = ['Was', 'Now'].map((side) => `${side}.${name}${argumentsOf(name, text)}`);
    checks.push([old, now], [`keyof ${now}`, `keyof ${old}`]);
    if (name !== 'StatefulAction') checks.push([now, old]);
  }
  for (const name of exportsOf(text, '')) {
    const generic = name === 'Result' ? '' : argumentsOf(name, text);
    if (!classes.includes(name)) {
      checks.push([`typeof Was.${name}${generic}`, `typeof Now.${name}${generic}`]);
      continue;
    }
    const [old, now] = [`Was.Was${name}${generic}`, `Now.${name}${generic}`];
    const body = new RegExp(`^declare class ${name}\\b.*?^}`, 'ms').exec(text)[0];
    // An input has to take all that it took. Every other member has to give what it gave.
    const inputs = [...body.matchAll(/^ +set (\w+)/gm)].map(([, input]) => `'${input}'`);
    checks.push(
      [`Omit<${old}, ${inputs.join(' | ') || 'never'}>`, now],
      [`Omit<typeof Was.Was${name}, 'prototype' | 'ngTemplateContextGuard'>`, `typeof Now.${name}`],
      ...inputs.map((input) => [`${now}[${input}]`, `${old}[${input}]`]),
    );
  }
  const program = [
    `import * as Now from '${entry}';`,
    `import * as Was from './${id}-was';`,
    entry === 'ngx-stateful-view' ? SAMPLES : SAMPLES.replace(/type Source.*/, ''),
    ...checks.map(([to, from]) => `fits<${to}, ${from}>();`),
  ];
  return { [`${id}-was.d.ts`]: was.join('\n'), [`${id}.ts`]: program.join('\n') };
}

/** Selectors, and the names of inputs, which only Angular's own static members declare. */
function bindingsOf(text) {
  return text.replace(/\s+/g, ' ').match(/"[\w-]*\[\w+\]"|"alias": "\w+"; "required": \w+/g) ?? [];
}

const reports = readdirSync(join(root, 'api'))
  .filter((name) => !name.endsWith('.d.ts'))
  .flatMap((version) =>
    readdirSync(join(root, 'api', version)).map((file) => ({
      name: `${version}/${file}`,
      file,
      entry: file.replace('.d.ts', '').replace(/(?<=view)-/, '/'),
      text: readFileSync(join(root, 'api', version, file), 'utf8'),
    })),
  );

/** Releases that promised something else than today's package gives. The check has to notice. */
const main = reports.find(({ entry }) => entry === 'ngx-stateful-view');
const breaks = Object.entries({
  'a lost export': ['export { Result,', 'declare const gone: 1;\nexport { gone, Result,'],
  'a lost method': ['reset(): void;', 'reset(): void; rewind(): void;'],
  'a lost option': ['minimum?: number;', 'minimum?: number; maximum?: number;'],
  'a narrower parameter': ['duration?: number;', 'duration?: number | string;'],
  'a narrower input': ['(animated: Optional<boolean>)', '(animated: Optional<boolean | "">)'],
  'a wider result': ['get loading(): Signal<boolean>', 'get loading(): Signal<true>'],
}).map(([name, change]) => ({ ...main, name, text: main.text.replace(...change) }));

describe('the package', () => {
  const all = [...reports, ...breaks];
  const errors = compile(
    Object.assign({}, ...all.map(({ entry, text }, id) => programFor(id, entry, text))),
  );
  const errorsOf = (report) => errors[`${all.indexOf(report)}.ts`];

  for (const report of reports) {
    it(`satisfies api/${report.name}`, () => {
      const today = readFileSync(join(built, 'types', report.file), 'utf8');
      const lost = bindingsOf(report.text).filter((one) => !bindingsOf(today).includes(one));
      assert.deepEqual([...errorsOf(report), ...lost], []);
    });
  }
  for (const report of breaks) {
    it(`would fail for ${report.name}`, () => assert.notDeepEqual(errorsOf(report), []));
  }
});
