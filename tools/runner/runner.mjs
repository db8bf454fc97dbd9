import { mkdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { ng, root } from '../lib/run.mjs';
import { serveFolder } from '../lib/serve-folder.mjs';

const OUTPUT = join(root, 'tmp/programs');

/** Builds `main` for production against the package in the folder `library`, and serves it. */
export function serveProgram(name, main, library, routes) {
  const folder = join(OUTPUT, name);
  const config = {
    extends: join(root, 'tsconfig.json'),
    compilerOptions: {
      types: [],
      paths: { 'ngx-stateful-view': [library], 'ngx-stateful-view/*': [join(library, '*')] },
    },
    files: [join(root, main)],
  };
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  const paths = [
    `--ts-config=${relative(root, folder)}/tsconfig.json`,
    `--output-path=${relative(root, folder)}/app`,
  ];
  ng(['build', 'bench', '--configuration=program', `--browser=${main}`, ...paths], { quiet: true });
  return serveFolder(join(folder, 'app/browser'), routes);
}
