// Installs the dependencies unless node_modules already matches the lock file.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './lib/run.mjs';

const read = (file) => JSON.parse(readFileSync(join(root, file), 'utf8'));

function isInstalled([folder, { version, optional }]) {
  const manifest = join(folder, 'package.json');
  if (!existsSync(join(root, manifest))) return !!optional;
  return read(manifest).version === version;
}

if (!Object.entries(read('package-lock.json').packages).every(isInstalled)) {
  // No dependency needs its install script, and the library is built by the commands that use it.
  run('npm', ['ci', '--include=dev', '--ignore-scripts']);
}
