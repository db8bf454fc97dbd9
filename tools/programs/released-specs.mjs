// Runs the specs of each release against today's package, unchanged but for the lines that
// spec-corrections.mjs lists. Arguments name the releases.
import { cpSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findBrowser } from '../lib/browser.mjs';
import { choose } from '../lib/choose.mjs';
import { built } from '../lib/pack.mjs';
import { ng, root } from '../lib/run.mjs';
import { COMMITS, checkOut } from './checkout.mjs';
import { SPEC_CORRECTIONS } from './spec-corrections.mjs';

/** With the release's own code gone, no spec can pass by testing that. */
function removeLibrary(folder) {
  const library = join(folder, 'projects/ngx-stateful-view');
  for (const file of readdirSync(library, { recursive: true })) {
    const isTest = /\.spec\.ts$|^(test-support|reliability)/.test(file);
    if (file.endsWith('.ts') && !isTest) rmSync(join(library, file));
  }
}

function installPackage(folder) {
  cpSync(built, join(folder, 'projects/node_modules/ngx-stateful-view'), { recursive: true });
  const file = join(folder, 'tsconfig.json');
  const config = JSON.parse(readFileSync(file, 'utf8'));
  delete config.compilerOptions.paths;
  writeFileSync(file, JSON.stringify(config));
}

function correct(folder, { file, line, times = 1, corrected }) {
  const path = join(folder, 'projects/ngx-stateful-view', file);
  const original = readFileSync(path, 'utf8');
  if (original.split(line).length !== times + 1)
    throw new Error(`${file} must have "${line}" ${times} times.`);
  writeFileSync(path, original.replaceAll(line, corrected));
}

const env = { ...process.env, CHROME_BIN: await findBrowser() };
for (const version of choose('release', Object.keys(COMMITS))) {
  const folder = join(root, 'tmp/released-specs', version);
  rmSync(folder, { recursive: true, force: true });
  checkOut(version, folder);
  removeLibrary(folder);
  installPackage(folder);
  for (const correction of SPEC_CORRECTIONS[version]) correct(folder, correction);
  console.log(`The specs of ${version}`);
  ng(['test', 'ngx-stateful-view', '--exclude=**/leaks.spec.ts'], { cwd: folder, env });
}
