import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run } from './run.mjs';

export const isRoot = process.getuid?.() === 0;

/** Every place on the PATH where one of the programs could be. */
export function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name)));
}

export function findOnPath(name) {
  return onPath([name]).find((path) => existsSync(path));
}

/** Returns whether it has worked. It needs Debian itself, and root. */
export function installFromDebian(packages) {
  // Ubuntu's package of the same name only installs a snap.
  const isDebian =
    existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
  if (!isRoot || !isDebian || !findOnPath('apt-get')) return false;
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  const aptGet = (...args) =>
    run('apt-get', args, { env, quiet: true, mayFail: true }).status === 0;
  console.error(`Installing ${packages.join(', ')} from Debian.`);
  return aptGet('update') && aptGet('install', '-y', ...packages);
}
