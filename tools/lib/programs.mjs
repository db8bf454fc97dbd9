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

/** Returns whether it has worked. It needs Debian itself, and root or a sudo that asks for nothing. */
export function installFromDebian(packages) {
  // Ubuntu's package of the same name only installs a snap.
  const isDebian =
    existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
  if (!isDebian || !findOnPath('apt-get') || !(isRoot || findOnPath('sudo'))) return false;
  const [command, ...prefix] = [
    ...(isRoot ? [] : ['sudo', '-n']),
    'env',
    'DEBIAN_FRONTEND=noninteractive',
    'apt-get',
  ];
  const aptGet = (...args) =>
    run(command, [...prefix, ...args], { quiet: true, mayFail: true }).status === 0;
  console.error(`Installing ${packages.join(', ')} from Debian.`);
  return aptGet('update') && aptGet('install', '-y', ...packages);
}
