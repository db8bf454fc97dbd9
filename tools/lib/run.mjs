import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Runs a command to its end and throws if it fails. With `quiet`, it returns the output. */
export function run(command, args, { quiet = false, mayFail = false, ...options } = {}) {
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    cwd: root,
    stdio: quiet ? 'pipe' : 'inherit',
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    // On Windows, npm and git may be batch files.
    shell: process.platform === 'win32' && command !== process.execPath,
    ...options,
  });
  const output = `${stdout ?? ''}${stderr ?? ''}`;
  if (error) throw error;
  if (status !== 0 && !mayFail) {
    throw new Error(`${[command, ...args].join(' ')} failed with status ${status}.\n${output}`);
  }
  return { status, output };
}

/** Runs a script of an installed package. */
export function runBin(script, args, options) {
  return run(process.execPath, [join(root, 'node_modules', script), ...args], options);
}

export const NG = join(root, 'node_modules/@angular/cli/bin/ng.js');

export function ng(args, options) {
  return run(process.execPath, [NG, ...args], options);
}
