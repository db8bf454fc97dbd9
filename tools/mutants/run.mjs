// Puts one fault at a time into a copy of the library, and expects the specs to fail.
// Arguments name the mutants to run; the default is all.
import {
  cpSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { ng, root } from '../lib/run.mjs';
import { MUTANTS } from './mutants.mjs';

const copy = mkdtempSync(join(tmpdir(), 'stateful-view-mutants-'));
for (const name of ['projects', 'tools', 'angular.json', 'karma.conf.js', 'tsconfig.json']) {
  cpSync(join(root, name), join(copy, name), { recursive: true });
}
symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'), 'junction');

/** The first spec that fails. Those beside the fault come first, and the slow leak specs last. */
function firstFailure(path) {
  const folder = path && dirname(path);
  const hasSpecs = folder && readdirSync(folder).some((file) => file.endsWith('.spec.ts'));
  const near = hasSpecs ? [`--include=**/${basename(folder)}/*.spec.ts`] : [];
  for (const filter of [...near, '--exclude=**/leaks.spec.ts', '--include=**/leaks.spec.ts']) {
    const env = { ...process.env, FAIL_FAST: '1' };
    const options = { cwd: copy, env, quiet: true, mayFail: true };
    const { status, output } = ng(['test', 'ngx-stateful-view', filter], options);
    const spec = /\) ([^:\n].*) FAILED$/m.exec(stripVTControlCharacters(output))?.[1];
    if (spec) return spec;
    // A leak can make 10,000 mounts take so long that Karma gives up.
    if (output.includes('DISCONNECTED')) return `a spec of ${filter} that never ends`;
    // A mutant that does not compile proves nothing.
    if (status !== 0) throw new Error(output);
  }
  return undefined;
}

function prepare(name) {
  if (!MUTANTS[name]) throw new Error(`There is no mutant "${name}".`);
  const [file, code, fault] = MUTANTS[name];
  const path = join(copy, 'projects/ngx-stateful-view', file);
  const original = readFileSync(path, 'utf8');
  if (original.split(code).length !== 2) throw new Error(`${file} must have "${code}" once.`);
  return { name, path, original, broken: original.replace(code, fault) };
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(MUTANTS);
const survivors = [];
try {
  const mutants = names.map(prepare);
  const failing = firstFailure();
  if (failing) throw new Error(`"${failing}" fails without any fault.`);
  for (const { name, path, original, broken } of mutants) {
    writeFileSync(path, broken);
    const spec = firstFailure(path);
    writeFileSync(path, original);
    if (!spec) survivors.push(name);
    console.log(`${name}: ${spec ? `caught by "${spec}"` : 'SURVIVED'}`);
  }
} finally {
  rmSync(copy, { recursive: true });
}
console.log(`${names.length - survivors.length} of ${names.length} faults were caught.`);
process.exitCode = survivors.length ? 1 : 0;
