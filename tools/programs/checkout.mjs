import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from '../lib/run.mjs';

export const COMMITS = {
  '0.1.0': 'c199e0e',
  '0.2.0': 'b78ea86',
  '0.3.0': '2eab204',
  '0.4.0': '286e840',
};

/** Writes the files of a release into a folder, where they run with today's tools. */
export function checkOut(version, folder) {
  mkdirSync(folder, { recursive: true });
  run('git', ['archive', '--output', join(folder, 'source.tar'), COMMITS[version]]);
  run('tar', ['-xf', 'source.tar'], { cwd: folder });
  if (!existsSync(join(folder, 'node_modules')))
    symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
}

/** Builds a release from its commit, with today's tools. */
export function packageOf(version) {
  const folder = join(root, 'tmp/releases', COMMITS[version]);
  const library = join(folder, 'dist/ngx-stateful-view');
  if (existsSync(join(library, 'LICENSE'))) return library;
  checkOut(version, folder);
  run(process.execPath, ['tools/build.mjs'], { cwd: folder, quiet: true });
  return library;
}
