// Compares the built package's declarations with the report in api/. `--write` updates the report.
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { built } from './lib/pack.mjs';
import { root } from './lib/run.mjs';

const types = join(built, 'types');
const reports = join(root, 'api');
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

function report(file) {
  const text = readFileSync(join(types, file), 'utf8');
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  // Angular's compiler writes `any` into the static members that it generates.
  const generated = (node) =>
    ts.isPropertyDeclaration(node) && /^ɵ(fac|prov|dir)$/.test(node.name.text);
  const hasAny = (node) =>
    node.kind === ts.SyntaxKind.AnyKeyword || (!generated(node) && ts.forEachChild(node, hasAny));
  if (hasAny(source)) throw new Error(`The public API in ${file} contains "any".`);
  return printer.printFile(source);
}

mkdirSync(reports, { recursive: true });
const files = readdirSync(types).filter((file) => file.endsWith('.d.ts'));
const changed = readdirSync(reports).filter(
  (file) => file.endsWith('.d.ts') && !files.includes(file),
);
for (const file of files) {
  const path = join(reports, file);
  if (process.argv.includes('--write')) writeFileSync(path, report(file));
  else if (!existsSync(path) || readFileSync(path, 'utf8') !== report(file)) changed.push(file);
}
if (changed.length) {
  console.error(`The public API differs from api/ in ${changed.join(', ')}.`);
  console.error('If that is intended, run "npm run api -- --write" and review the difference.');
  process.exit(1);
}
console.log('The public API matches api/.');
