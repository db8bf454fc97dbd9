// Builds the package into dist/ngx-stateful-view: the library, its schematic, the manual and the licence.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { splitMainEntry } from './lib/modules.mjs';
import { built } from './lib/pack.mjs';
import { ng, root, runBin } from './lib/run.mjs';

const SCHEMATICS = 'projects/ngx-stateful-view/schematics';
const copy = (from, to) => cpSync(join(root, from), join(built, to), { recursive: true });

ng(['build', 'ngx-stateful-view'], { quiet: true });
await splitMainEntry();
runBin('typescript/bin/tsc', ['-p', SCHEMATICS], { quiet: true });
for (const file of ['collection.json', 'ng-add/schema.json']) {
  copy(join(SCHEMATICS, file), join('schematics', file));
}
for (const file of ['README.md', 'CHANGELOG.md', 'docs', 'LICENSE']) copy(file, file);
console.error('Built dist/ngx-stateful-view');
