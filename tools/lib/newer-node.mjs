import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findOnPath, onPath } from './programs.mjs';
import { root, run } from './run.mjs';

const MAJOR = 24;
const FROM_CONDA = join(root, 'tmp', `node-${MAJOR}`);

function isNewEnough(node) {
  if (!existsSync(node)) return false;
  const { output } = run(node, ['--version'], { quiet: true, mayFail: true });
  return Number(/^v(\d+)/.exec(output)?.[1]) >= MAJOR;
}

/** A Node that runs Angular 22: one that is there already, or else conda-forge's. */
export function newerNode() {
  const fetched = join(FROM_CONDA, 'bin/node');
  const present = [process.execPath, ...onPath(['node']), fetched].find(isNewEnough);
  if (present) return present;
  const micromamba = findOnPath('micromamba');
  if (!micromamba) {
    throw new Error(
      `Angular 22 needs Node ${MAJOR}. Put one on the PATH, or install micromamba, which gets it from conda-forge.`,
    );
  }
  const channel = ['--override-channels', '-c', 'conda-forge'];
  run(micromamba, ['create', '-y', '-p', FROM_CONDA, ...channel, `nodejs=${MAJOR}`], {
    quiet: true,
  });
  return fetched;
}
