import { join } from 'node:path';
import { readdirSync } from 'node:fs';
import { root, run } from './run.mjs';

export const built = join(root, 'dist/ngx-stateful-view');

/** Packs the built package into a folder, and returns the tarball's path. */
export function pack(folder) {
  run('npm', ['pack', '--pack-destination', folder], { cwd: built, quiet: true });
  return join(
    folder,
    readdirSync(folder).find((file) => file.endsWith('.tgz')),
  );
}
