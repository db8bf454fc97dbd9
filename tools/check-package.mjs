// Checks the built package as it would be published.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deadLinksIn } from './lib/manual.mjs';
import { builtModules } from './lib/modules.mjs';
import { built, pack } from './lib/pack.mjs';
import { root, run, runBin } from './lib/run.mjs';

const read = (...path) => readFileSync(join(...path), 'utf8');
const folder = mkdtempSync(join(tmpdir(), 'stateful-view-pack-'));
try {
  const tarball = pack(folder);
  runBin('publint/src/cli.js', ['run', tarball, '--strict']);
  // Angular packages are ES modules only, so resolution from CommonJS does not apply.
  runBin('@arethetypeswrong/cli/dist/index.js', [
    tarball,
    '--format=ascii',
    '--ignore-rules',
    'cjs-resolves-to-esm',
  ]);
  run('tar', ['-xf', tarball], { cwd: folder });
  assert.deepEqual(
    deadLinksIn(join(folder, 'package')),
    [],
    'The installed manual has dead links.',
  );
  // The settings of the npm that runs this script could silence a warning, or colour it.
  const dryRun = ['publish', '--dry-run', '--offline', '--loglevel=notice', '--no-color'];
  const { output } = run('npm', dryRun, { cwd: built, quiet: true });
  assert.match(output, /^npm notice/m);
  // Nobody has to be logged in for a dry run.
  assert.doesNotMatch(output, /^npm (warn(?!.*logged in)|error)/m);
} finally {
  rmSync(folder, { recursive: true });
}

// An install from git reads the root package.json, so it has to say what the package's own does.
const [workspace, library] = [root, built].map((place) => JSON.parse(read(place, 'package.json')));
for (const field of [
  'name',
  'version',
  'dependencies',
  'peerDependencies',
  'peerDependenciesMeta',
]) {
  assert.deepEqual(workspace[field], library[field], `The two package.json differ in "${field}".`);
}
assert.deepEqual(Object.keys(workspace.exports).sort(), Object.keys(library.exports).sort());

const main = [...builtModules()].filter(([file]) => !file.startsWith('ngx-stateful-view-'));
const imported = main.flatMap(
  ([, text]) => text.match(/(?<=^import .*')(@[\w-]+\/)?\w[\w-]*(?=.*';$)/gm) ?? [],
);
const required = Object.keys({ ...library.dependencies, ...library.peerDependencies }).filter(
  (name) => !library.peerDependenciesMeta[name] && name !== 'tslib',
);
assert.deepEqual(
  new Set(imported),
  new Set(required),
  'The main entry point imports other packages than it requires.',
);

for (const [file, text] of builtModules()) {
  const renamed = /styles: \[.*(var\(\s*|[{;]\s*)--\w|style\.--/;
  assert.doesNotMatch(
    text,
    renamed,
    `Angular would rename a CSS property in ${file}. Use a styleUrl.`,
  );
}

run(process.execPath, ['tools/api-report.mjs']);
